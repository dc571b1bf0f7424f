import type { Token } from 'markdown-it'
import {
  type Place,
  type RoleCall,
  reportStrayDirectives,
  reportsUnknown,
  reportUnknownFence,
  reportUnknownRole,
} from '#core'
import type { BlockInput } from './block-input.js'
import type { InlineInput } from './inline-input.js'
import type { Run } from './run.js'
import { isText } from './tokens.js'

const WORDS = /[\p{L}\p{N}]+/gu

const wordsByInput = new WeakMap<InlineInput, Set<string>>()

/** Reports a role that is not ours, unless another plugin takes it, as an emoji plugin takes `:smile:`. */
export function reportRoleLater(run: Run, inlineInput: InlineInput, call: RoleCall, place: Place): void {
  run.beforeResults.push(() => {
    const word = call.source.match(WORDS)?.[0]
    if (word === undefined || wordsLeftIn(inlineInput).has(word)) reportUnknownRole(run.page, call, place)
  })
}

/** Reports the lines of a paragraph that look like directives. No block rule has taken them. */
export function reportParagraph(
  { page }: Run,
  { input, token, line }: InlineInput,
  open: Token | undefined,
): void {
  if (
    open?.type !== 'paragraph_open' ||
    !token.content.includes('::') ||
    !reportsUnknown(page.syntax, 'directives')
  )
    return
  const placeOfLine = (row: number) => ({ source: input.source, point: () => input.pointOfLine(line + row) })
  reportStrayDirectives(page, token.content, placeOfLine)
}

/** Reports a fence that names an unknown directive, unless another plugin takes it. */
export function reportFenceLater(run: Run, input: BlockInput, token: Token): void {
  if (!token.info.includes('{') || !reportsUnknown(run.page.syntax, 'directives')) return
  run.beforeResults.push(
    () => token.type === 'fence' && reportUnknownFence(run.page, token.info, input.placeOf(token)),
  )
}

function wordsLeftIn(inlineInput: InlineInput): Set<string> {
  let words = wordsByInput.get(inlineInput)
  if (!words) {
    const shown = inlineInput.token.children?.filter(
      (child) => isText(child) || /^(?:code_inline|image)$/.test(child.type),
    )
    words = new Set(shown?.flatMap(({ content }) => content.match(WORDS) ?? []))
    wordsByInput.set(inlineInput, words)
  }
  return words
}
