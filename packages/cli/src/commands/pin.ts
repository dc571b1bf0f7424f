import type { IdSyntax } from '#core'
import { InputError, isFolder, isPage, type PinnedPage, pathFrom, pinPages, writePinned } from '#site'
import { type Command, counted } from '../command.js'
import { unifiedDiff } from '../diff.js'
import { report } from '../report.js'
import { setUp } from '../setup.js'

const SYNTAXES: readonly IdSyntax[] = ['braces', 'comment', 'parens']

/** `markmoor pin` */
export const pin: Command = {
  operands: 'PATHS',
  summary: "Show as a diff, or write, each heading's present id into its source",
  flags: {
    write: { help: 'Change the files' },
    syntax: {
      value: 'NAME',
      choices: SYNTAXES,
      help: 'braces, comment or parens, in place of what suits each file',
    },
  },
  async run(call) {
    const { terminal, operands } = call
    if (operands.length === 0) throw new InputError('pin needs files or folders: markmoor pin PATHS.')
    const { project, paths } = await setUp(call, operands)
    // A comment in a script would pass for a heading.
    const other = paths.find((path) => !isFolder(path) && !isPage(path))
    if (other) throw new InputError(`pin changes only .md, .mdx and .markdown files, not ${other}.`)
    const syntax = SYNTAXES.find((each) => each === call.value('syntax'))
    if (syntax && !project.settingsOf(project.find(paths).files[0] ?? '').idSyntax.includes(syntax))
      throw new InputError(
        `Ids written as ${syntax} would not be read. Add "${syntax}" to the idSyntax option.`,
      )

    const { pages, messages } = pinPages(project, paths, syntax)
    const done = pages.filter((page) => {
      const failure = call.has('write') ? writePinned(page) : undefined
      if (failure) messages.push(failure)
      if (!call.has('write')) terminal.out(diffOf(page, terminal.cwd))
      return !failure
    })
    const changes = done.flatMap(({ before, after }) => before.filter((line, index) => line !== after[index]))
    const amount = `${counted(changes.length, 'id')} in ${counted(done.length, 'page')}`
    const summary = call.has('write') ? `Pinned ${amount}.` : `Would pin ${amount}. Add --write to do it.`
    terminal.err(`${report(messages, terminal.cwd)}${done.length > 0 ? summary : 'No file changes.'}\n`)
    return messages.length === 0
  },
}

/** With the byte-order mark, the diff applies to the file as it is. */
function diffOf({ file, original, before, after }: PinnedPage, cwd: string): string {
  const marked = (lines: string[]) => lines.with(0, original.mark + lines[0])
  return unifiedDiff(pathFrom(cwd, file), marked(before), marked(after))
}
