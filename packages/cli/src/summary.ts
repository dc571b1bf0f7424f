import { type Checked, type Generator, pathFrom, type UncheckedLink } from '#site'
import { counted } from './command.js'
import { printable } from './report.js'

/** What `check` took the pages for, what it assumed, and how many links it could check. */
export function siteSummary(
  { generators, linkCount, unchecked }: Checked,
  cwd: string,
  isListed: boolean,
): string {
  const known = [...generators].filter(([{ profile }]) => profile.name !== 'none')
  if (known.length === 0 && !isListed) return ''
  const hint = unchecked.length > 0 && !isListed ? ' (--unchecked lists them)' : ''
  const lines = [
    ...known.flatMap(([generator, count]) => [
      `Read ${counted(count, 'page')} as ${readingOf(generator, cwd)}.`,
      ...new Set(generator.site.assumptions.map(({ assumed, remedy }) => `  ${assumed} ${remedy}`)),
    ]),
    `Links: ${linkCount} checked, ${unchecked.length} not checked${hint}.`,
  ]
  return lines.map((line) => `${printable(line)}\n`).join('')
}

/** The links that could not be checked, a line each. */
export function uncheckedList(links: readonly UncheckedLink[], cwd: string): string {
  return links
    .map(
      ({ file, line, column, url, reason }) =>
        `${pathFrom(cwd, file)}:${line}:${column}: not checked: "${url}": ${reason}.`,
    )
    .map((line) => `${printable(line)}\n`)
    .join('')
}

function readingOf({ profile, context: { configFile } }: Generator, cwd: string): string {
  if (configFile !== undefined) return `${profile.title} does, by ${pathFrom(cwd, configFile)}`
  return `${profile.title} does${profile.configFiles.length > 0 ? ' by default, since it has no config file here' : ''}`
}
