// What the commands say where they would have to guess at the site's generator.

import type { Offer } from '#mend'
import { type Checked, type Doubt, pathFrom } from '#site'
import { counted } from './command.js'
import { printable, shorten } from './report.js'

const [CAUSES_SHOWN, OFFERS_SHOWN] = [3, 5]

/** One message of why something is not known, what follows from that, and what would make it sure. */
export function doubtNote(doubts: readonly Doubt[], consequence: string, cwd: string): string {
  if (doubts.length === 0) return ''
  const each = (key: 'cause' | 'remedy') => [...new Set(doubts.map((doubt) => doubt[key]))]
  const causes = each('cause')
  const rest = causes.splice(CAUSES_SHOWN)
  if (rest.length > 0) causes.push(`The like holds for ${counted(rest.length, 'other site')}.`)
  const lines = [...causes, ...[consequence, ...each('remedy')].map((line) => `  ${line}`)]
  return lines.map((line) => `${printable(shorten(line, cwd))}\n`).join('')
}

/** The edits that were not made, a line each. `flag` is what lists them all, if only the first are to be shown. */
export function offerList(offers: readonly Offer[], cwd: string, flag?: string): string {
  const shown = flag ? offers.slice(0, OFFERS_SHOWN) : offers
  const lines = shown.map(
    ({ file, line, column, text }) => `${pathFrom(cwd, file)}:${line}:${column}: not changed: ${text}.`,
  )
  if (shown.length < offers.length)
    lines.push(`And ${counted(offers.length - shown.length, 'other')} (${flag} lists them).`)
  return lines.map((line) => `${printable(line)}\n`).join('')
}

/** What `check` has held back: the findings that it has not reported, and the edits that it has not made. */
export function guessSummary(
  unsure: Checked['unsure'],
  offers: readonly Offer[],
  cwd: string,
  isListed: boolean,
): string {
  const consequences = [
    ...(unsure.length > 0 ? ['only what holds under any generator is reported'] : []),
    ...(offers.length > 0 ? ['no edit that rests on a guess is made'] : []),
  ]
  const doubts = [...unsure, ...offers].map(({ doubt }) => doubt)
  return (
    offerList(offers, cwd, isListed ? undefined : '--unchecked') +
    doubtNote(doubts, `So ${consequences.join(', and ')}.`, cwd)
  )
}
