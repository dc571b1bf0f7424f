import { existsSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { type MovePlan, planMove } from '#mend'
import { InputError, isFolder, pathFrom } from '#site'
import { showOrWrite } from '../apply.js'
import { type Command, counted } from '../command.js'
import { doubtNote, offerList } from '../doubts.js'
import { report } from '../report.js'
import { PROFILE_FLAG, projectAt } from '../setup.js'

/** `markmoor mv` */
export const mv: Command = {
  operands: 'FROM TO',
  summary: 'Show as a diff, or make, the move of a page, file or folder, with its links mended',
  flags: {
    write: { help: 'Move it, and change the files' },
    force: { help: 'With --write, move it even if some links cannot be mended' },
    root: { value: 'DIR', help: 'The folder for links that start with "/". Can be repeated' },
    profile: PROFILE_FLAG,
  },
  async run(call) {
    const { terminal, operands, has } = call
    const { cwd } = terminal
    const [source, target] = operands
    if (!source || !target || operands.length > 2)
      throw new InputError('mv needs two paths: markmoor mv FROM TO.')
    const from = resolve(cwd, source)
    if (!existsSync(from)) throw new InputError(`There is no file or folder "${source}".`)
    const to = destinationOf(from, resolve(cwd, target), /[\\/]$/.test(target))
    const { project } = await projectAt(call, dirname(from))
    const plan = planMove(project, { from, to })

    const isSure = plan.messages.length + plan.offers.length === 0
    const isHeldBack = has('write') && !has('force') && !isSure
    const faults = isHeldBack ? [] : showOrWrite(call, plan.changes)
    terminal.err(report([...plan.messages, ...faults], cwd))
    const doubts = plan.offers.map(({ doubt }) => doubt)
    const consequence = `So ${counted(doubts.length, 'link')} that the move may break cannot be mended for sure.`
    terminal.err(offerList(plan.offers, cwd) + doubtNote(doubts, consequence, cwd))
    if (isHeldBack || faults.length > 0) {
      terminal.err(`Nothing has moved.${isHeldBack ? ' Add --force to move it all the same.' : ''}\n`)
      return false
    }
    const { mended } = plan
    const what = `${pathFrom(cwd, from)} to ${pathFrom(cwd, to)}`
    const files = new Set(mended.map(({ file }) => file)).size
    const amount = counted(mended.length, 'link') + (files > 0 ? ` in ${counted(files, 'file')}` : '')
    const summary = has('write')
      ? `Moved ${what}, and mended ${amount}.`
      : `Would move ${what}, and mend ${amount}. Add --write to do it.`
    terminal.err(`${followUp(plan, cwd, has('write'))}${summary}\n`)
    return isSure
  },
}

/** As with the shell's `mv`, a folder takes in what is moved to it. */
function destinationOf(from: string, to: string, endsInSlash: boolean): string {
  const isItself = from.toLowerCase() === to.toLowerCase()
  const takesIn = isFolder(to) ? !isItself : endsInSlash && !isFolder(from)
  return takesIn ? join(to, basename(from)) : to
}

function followUp({ redirects, mentions }: MovePlan, cwd: string, isWritten: boolean): string {
  return [
    ...redirects.map(({ from, to, isGuess, file }) =>
      file === undefined
        ? `The old URL ${isGuess ? 'may need a redirect, such as' : 'needs a redirect:'} ${from} -> ${to}\n`
        : `${isWritten ? 'Added' : 'Would add'} a redirect to ${pathFrom(cwd, file)}: ${from} -> ${to}\n`,
    ),
    ...new Set(
      redirects.flatMap(({ file, advice }) => (file === undefined && advice ? `  ${advice}\n` : [])),
    ),
    ...mentions.map(
      ({ file, lines }) =>
        `${pathFrom(cwd, file)} still names the old path, in line${lines.length > 1 ? 's' : ''} ${lines.join(', ')}.\n`,
    ),
  ].join('')
}
