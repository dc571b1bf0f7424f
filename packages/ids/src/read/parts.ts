import type { HeadingPart } from '#slug'

/** What a reader sees of some parts, without markup. */
export function wordsOf(parts: readonly HeadingPart[]): string {
  let text = ''
  for (const { kind, value, shown } of parts) {
    if (kind === 'text' || kind === 'code' || kind === 'math') text += value
    else text += kind === 'break' ? ' ' : (shown ?? '')
  }
  return text.trim()
}

/** Whether a piece of inline HTML opens or closes a link. */
export function isAnchorTag(html: string): boolean {
  return /^<\/?a[\s>/]/i.test(html)
}
