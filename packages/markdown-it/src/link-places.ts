// Inline tokens do not know where they stand. Only an offset is kept here: a line and a column wait until asked for.
import type { StateInline } from 'markdown-it'
import type { InlineParse } from './inline-input.js'
import { runOf } from './run.js'
import { noteOf, withNote } from './token-notes.js'

/** Notes each `[`, `!` and `<`, where a link, image or tag may start. */
export function noteLinkStart(state: StateInline, silent: boolean): void {
  const { pos } = state
  const code = state.src.charCodeAt(pos)
  if (!silent && (code === 0x5b || code === 0x21 || code === 0x3c))
    runOf(state.env)
      ?.inlineInput?.parseOf(state)
      .starts.push(state.tokens.length + (state.pending ? 1 : 0), pos)
}

/** Notes the place of each link, image and tag, before the parser merges tokens. */
export function placeLinks(state: StateInline): void {
  const parse = runOf(state.env)?.inlineInput?.takeParse(state)
  if (!parse) return
  const { starts } = parse
  // Where a bracket opened nothing, a later start has the same index.
  for (let index = starts.length - 2; index >= 0; index -= 2) {
    const token = state.tokens[starts[index] as number]
    const offset = starts[index + 1] as number
    if (!token || noteOf(token)) continue
    if (token.type === 'link_open' || token.type === 'image' || token.type === 'html_inline')
      withNote(token, { place: parse.placeAt(offset), isDefined: usesDefinition(parse, offset) })
  }
}

/** Whether the link or image at `offset` is in an included file, and has its address from a link definition. */
function usesDefinition(parse: InlineParse, offset: number): boolean {
  if (parse.inlineInput.input.source.linkFolder === '') return false
  const { text } = parse
  const brackets = text.bracketAt(text.value[offset] === '!' ? offset + 1 : offset)
  return brackets !== undefined && text.value[brackets.close + 1] !== '('
}
