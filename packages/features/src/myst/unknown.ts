import { codeBlock, h, type Output, type RunContext, type UnknownDirective } from '#markmoor'

/** Well-known directives whose body is a program, a diagram or a terminal's output. */
const HOLDS_CODE =
  /code|(?<!de)script|terminal|prompt|mermaid|(?<!para|epi|biblio)graph|uml|tikz|plot|python|ipython|^(?:r|julia|sql|bash)$/i

/** How a session of a shell or of Python starts. */
const PROMPT = /^(?:\$|>>>) /

/** Prose has fewer of these signs than this share of its characters. */
const SIGNS = /[^\p{L}\p{N}\p{M}\s.,:'`*-]/gu
const MOST_SIGNS = 0.2

/** A link, a label, a role or a directive, which code does not have. */
const MARKUP = /(?<![\w\])])\[[^[\]]*\]\([^\s()]+\)|^\([^\s()]+\)=$|\{[\w:-]+\}`|^ *[:`~]{3,}\{/m

/** Whether a directive's name says that its body is no prose. */
export function holdsCode(name: string): boolean {
  return HOLDS_CODE.test(name)
}

/** An unknown directive's words: its argument, its options and its body, which is Markdown unless it looks like code. */
export function showUnknown(
  { name, argument, options, body, bodyLine }: UnknownDirective,
  context: RunContext,
): Output {
  const hasManySigns = (body.match(SIGNS)?.length ?? 0) > body.length * MOST_SIGNS
  const isCode = holdsCode(name) || PROMPT.test(body) || (hasManySigns && !MARKUP.test(body))
  const pairs = Object.entries(options).map(([key, value]) => [h('dt', {}, key), h('dd', {}, value)])
  return h(
    'div',
    { class: 'markmoor-unknown' },
    h('p', { class: 'markmoor-unknown-title' }, h('code', {}, name), argument && [' ', argument]),
    pairs.length > 0 && h('dl', {}, pairs),
    body && (isCode ? codeBlock(body) : context.parseBlocks(body, { line: bodyLine })),
  )
}
