import { type Checked, type Generator, pathFrom, type UncheckedLink } from '#site'
import { counted } from './command.js'
import { printable } from './report.js'

/** What `check` took the pages for, what it assumed, and how many links it could check. */
export function siteSummary(
  { generators, linkCount, unchecked, unsure }: Checked,
  cwd: string,
  isListed: boolean,
): string {
  const known = [...generators].filter(([{ profile }]) => profile.name !== 'none')
  if (known.length + unsure.length === 0 && !isListed) return ''
  const lines = [
    ...known.flatMap(([generator, count]) => [
      `Read ${counted(count, 'page')} as ${readingOf(generator, cwd)}.`,
      ...new Set(generator.site.assumptions.map(({ assumed, remedy }) => `  ${assumed} ${remedy}`)),
    ]),
    ...linkTally(linkCount, unchecked, isListed),
  ]
  return lines.map((line) => `${printable(line)}\n`).join('')
}

/** The lines that count the links, and that warn of those among the unchecked that are most likely broken. */
export function linkTally(checked: number, unchecked: readonly UncheckedLink[], isListed: boolean): string[] {
  const hint = unchecked.length > 0 && !isListed ? ' (--unchecked lists them)' : ''
  const tally = `Links: ${checked} checked, ${unchecked.length} not checked${hint}.`
  const baseless = unchecked.filter(({ lacksBase }) => lacksBase)
  if (!baseless[0]) return [tally]
  const warning = `${counted(baseless.length, 'link')} may have forgotten the site's base, and would arrive with it`
  return [tally, `  ${warning}: "${baseless[0].url}"${baseless.length > 1 ? ' and others' : ''}.`]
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
