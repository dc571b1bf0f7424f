import { type Checked, type Generator, type Orphans, pathFrom, type UncheckedLink } from '#site'
import { counted } from './command.js'
import { printable } from './report.js'

/** What `check` took the pages for, what it assumed, and how many links it could check. */
export function siteSummary(checked: Checked, cwd: string, isListed: boolean): string {
  const { generators, unsure } = checked
  const known = [...generators].filter(([{ profile }]) => profile.name !== 'none')
  if (known.length + unsure.length === 0 && !isListed) return ''
  const lines = [
    ...known.flatMap(([generator, count]) => [
      `Read ${counted(count, 'page')} as ${readingOf(generator, cwd)}.`,
      ...new Set(generator.site.assumptions.map(({ assumed, remedy }) => `  ${assumed} ${remedy}`)),
    ]),
    ...linkTally(checked, isListed),
  ]
  return lines.map((line) => `${printable(line)}\n`).join('')
}

/** The lines that count the links, say why some were not checked, and warn of those that are most likely broken. */
export function linkTally({ linkCount, unchecked, outboundCount }: Checked, isListed: boolean): string[] {
  const hint = unchecked.length > 0 && !isListed ? ' (--unchecked lists them)' : ''
  const baseless = unchecked.filter(({ lacksBase }) => lacksBase)
  const warning = `${counted(baseless.length, 'link')} may have forgotten the site's base, and would arrive with it`
  return [
    `Links: ${linkCount} checked, ${unchecked.length} not checked${hint}.`,
    ...reasonsOf(unchecked.filter(({ lacksBase }) => !lacksBase)),
    ...(baseless[0]
      ? [`  ${warning}: "${baseless[0].url}"${baseless.length > 1 ? ' and others' : ''}.`]
      : []),
    ...(outboundCount
      ? [`  ${outboundCount} more ${outboundCount === 1 ? 'leads to another site' : 'lead to other sites'}.`]
      : []),
  ]
}

const MOST_REASONS = 8

/** A line for each reason, the commonest first. */
function reasonsOf(links: readonly UncheckedLink[]): string[] {
  const counts = new Map<string, number>()
  for (const { reason } of links) counts.set(reason, (counts.get(reason) ?? 0) + 1)
  const sorted = [...counts].sort(([, a], [, b]) => b - a)
  const others = sorted.splice(MOST_REASONS).reduce((sum, [, count]) => sum + count, 0)
  return [
    ...sorted.map(([reason, count]) => `  ${count} not checked: ${reason}.`),
    ...(others > 0 ? [`  ${others} not checked for other reasons.`] : []),
  ]
}

/** Says how many files a check with no path has passed over. */
export function leftOutSummary(count: number): string {
  return count > 0
    ? `Left out ${counted(count, 'Markdown file')} outside the site ("check ." reads all).\n`
    : ''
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

/** The pages that nothing leads to, a line each, and their number. */
export function orphanList({ pages, unknownCount }: Orphans, cwd: string): string {
  const doubt =
    unknownCount > 0 && pages.length > 0
      ? ` The config computes ${unknownCount} of the navigation's entries, which may lead to some.`
      : ''
  return [
    ...pages.map((page) => `${pathFrom(cwd, page)}: nothing leads to this page.`),
    `Found ${counted(pages.length, 'page')} that nothing leads to.${doubt}`,
  ]
    .map((line) => `${printable(line)}\n`)
    .join('')
}

function readingOf({ profile, context: { configFile } }: Generator, cwd: string): string {
  if (configFile !== undefined) return `${profile.title} does, by ${pathFrom(cwd, configFile)}`
  return `${profile.title} does${profile.configFiles.length > 0 ? ' by default, since it has no config file here' : ''}`
}
