import { InputError, indexBuilt, indexFolder, inventoryOf, isFolder, type Project } from '#site'
import { BUILT_FLAGS, builtFolderOf } from '../built.js'
import type { Call, Command } from '../command.js'
import { report } from '../report.js'
import { PROFILE_FLAG, setUp } from '../setup.js'

const USAGE = 'index takes one folder: markmoor index DIR, or markmoor index --built DIR.'

/** `markmoor index` */
export const index: Command = {
  operands: '[DIR]',
  summary: "Print every page's title, anchors, labels and numbers",
  flags: {
    format: {
      value: 'NAME',
      choices: ['json', 'inv'],
      help: "json, or inv for Sphinx's objects.inv. The default is json",
    },
    ...BUILT_FLAGS,
    profile: PROFILE_FLAG,
  },
  async run(call) {
    const { terminal } = call
    const { index, messages, project, folder } = await indexOf(call)
    terminal.out(
      call.value('format') === 'inv'
        ? inventoryOf(index, project, folder)
        : `${JSON.stringify(index, undefined, 2)}\n`,
    )
    terminal.err(report(messages, terminal.cwd))
    return messages.length === 0
  },
}

async function indexOf(
  call: Call,
): Promise<ReturnType<typeof indexFolder> & { project: Project; folder?: string }> {
  const built = await builtFolderOf(call)
  if (built && call.operands.length > 0) throw new InputError(USAGE)
  const { project, paths } = await setUp(call, call.operands)
  if (built) return { index: indexBuilt(project, built), messages: built.failures, project }
  const [folder] = paths
  if (folder === undefined || paths.length > 1 || !isFolder(folder)) throw new InputError(USAGE)
  const { index, messages } = indexFolder(project, folder)
  const profiles = new Set(project.find([folder]).files.map((file) => project.generatorOf(file).profile.name))
  return { index: { ...index, profiles: [...profiles].sort() }, messages, project, folder }
}
