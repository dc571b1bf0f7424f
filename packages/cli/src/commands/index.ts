import { InputError, indexFolder, isFolder } from '#site'
import type { Command } from '../command.js'
import { report } from '../report.js'
import { PROFILE_FLAG, setUp } from '../setup.js'

/** `markmoor index` */
export const index: Command = {
  operands: 'DIR',
  summary: "Print every page's title, anchors, labels and numbers as JSON",
  flags: { profile: PROFILE_FLAG },
  async run(call) {
    const { terminal, operands } = call
    const { project, paths } = await setUp(call, operands)
    const [folder] = paths
    if (folder === undefined || paths.length > 1 || !isFolder(folder))
      throw new InputError('index takes one folder: markmoor index DIR.')
    const { index, messages } = indexFolder(project, folder)
    terminal.out(`${JSON.stringify(index, undefined, 2)}\n`)
    terminal.err(report(messages, terminal.cwd))
    return messages.length === 0
  },
}
