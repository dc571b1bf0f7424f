import { resolve } from 'node:path'
import { BuiltFolder, type Checked, type CheckedBuild, InputError } from '#site'
import { type Call, counted, type Flag } from './command.js'
import { printable } from './report.js'
import { linkTally } from './summary.js'

/** The flags of the commands that can read built HTML. */
export const BUILT_FLAGS: Record<string, Flag> = {
  built: { value: 'DIR', help: 'Take the pages, ids and links from the HTML that a generator has built' },
  base: {
    value: 'URL',
    help: 'Where the built folder is served, such as /docs/ or https://example.org/docs/, in place of what its pages show',
  },
}

/** The folder that `--built` names. */
export async function builtFolderOf({ terminal, value }: Call): Promise<BuiltFolder | undefined> {
  const [folder, base] = [value('built'), value('base')]
  if (folder === undefined && base !== undefined) throw new InputError('--base needs --built.')
  return folder === undefined ? undefined : BuiltFolder.open(resolve(terminal.cwd, folder), base)
}

/** Where the folder was taken to be served, and how many links could be checked. */
export function builtSummary(
  { address }: BuiltFolder,
  checked: Checked & Partial<CheckedBuild>,
  isListed: boolean,
): string {
  const { bareRedirects = 0 } = checked
  const lines = [
    `Read the HTML as served at ${address.host ?? ''}${address.base} (--base names another address).`,
    ...(bareRedirects > 0
      ? [
          `  A browser drops a link's #fragment at ${counted(bareRedirects, 'redirect page')}, where no script passes it on.`,
        ]
      : []),
    ...linkTally(checked, isListed),
  ]
  return lines.map((line) => `${printable(line)}\n`).join('')
}
