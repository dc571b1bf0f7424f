import type { Token } from 'markdown-it'
import {
  type Place,
  type RoleCall,
  reportStrayDirectives,
  reportUnknownFence,
  reportUnknownRole,
} from '#core'
import type { Run } from './run.js'
import type { Sheet } from './sheet.js'
import type { InlineSpot } from './spot.js'
import { isText } from './tokens.js'

const WORDS = /[\p{L}\p{N}]+/gu

const wordsBySpot = new WeakMap<InlineSpot, Set<string>>()

/** Reports a role that is not ours, unless another plugin takes it, as an emoji plugin takes `:smile:`. */
export function reportRoleLater(run: Run, spot: InlineSpot, call: RoleCall, place: Place): void {
  run.lateReports.push(() => {
    const word = call.source.match(WORDS)?.[0]
    if (word === undefined || wordsLeftIn(spot).has(word)) reportUnknownRole(run.page, call, place)
  })
}

/** Reports the lines of a paragraph that look like directives. No block rule has taken them. */
export function reportParagraph({ page }: Run, { sheet, token, line }: InlineSpot): void {
  const placeOfLine = (row: number) => ({ source: sheet.source, point: () => sheet.pointOfLine(line + row) })
  reportStrayDirectives(page, token.content, placeOfLine)
}

/** Reports a fence that names an unknown directive, unless another plugin takes it. */
export function reportFenceLater(run: Run, sheet: Sheet, token: Token): void {
  if (!token.info.includes('{')) return
  run.lateReports.push(
    () => token.type === 'fence' && reportUnknownFence(run.page, token.info, sheet.placeOf(token)),
  )
}

function wordsLeftIn(spot: InlineSpot): Set<string> {
  let words = wordsBySpot.get(spot)
  if (!words) {
    const shown = spot.token.children?.filter(
      (child) => isText(child) || /^(?:code_inline|image)$/.test(child.type),
    )
    words = new Set(shown?.flatMap(({ content }) => content.match(WORDS) ?? []))
    wordsBySpot.set(spot, words)
  }
  return words
}
