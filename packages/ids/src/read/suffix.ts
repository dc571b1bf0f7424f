import type { HeadingReader } from '#slug'
import { type AttributeList, readAttributes } from './attributes.js'

/** A way of writing an id in a heading: `{#id}`, a comment, or `(#id)`. */
export type IdSyntax = 'braces' | 'comment' | 'parens'

/** An id, classes or attributes at the end of a heading. */
export interface HeadingSuffix extends Omit<AttributeList, 'end'> {
  /** As written. */
  source: string
}

/** The attribute that gives a heading a shorter title in the table of contents. */
export const TOC_LABEL = 'data-toc-label'

const SINGLE_ID_FORMS: [syntax: IdSyntax, open: string, pattern: RegExp][] = [
  ['comment', '<!--', /^<!--\s*#([^\s<>]+?)\s*-->$/],
  ['comment', '{/*', /^\{\/\*\s*#([^\s{}]+?)\s*\*\/\}$/],
  ['parens', '(#', /^\(#([^\s()]+)\)$/],
]

/** The characters with which a suffix can start in some text. */
export function suffixStartsIn(text: string, syntaxes: readonly IdSyntax[]): string {
  const forms = [...SINGLE_ID_FORMS, ['braces', '{'] as const]
  return forms
    .map(([syntax, open]) => (syntaxes.includes(syntax) && text.includes(open) ? open[0] : ''))
    .join('')
}

/** Reads the suffix that ends a heading's Markdown. With a style's `reader`, also the braces that its tool reads. */
export function readHeadingSuffix(
  heading: string,
  syntaxes: readonly IdSyntax[],
  reader?: HeadingReader,
): HeadingSuffix | undefined {
  if (!'}>)'.includes(heading.slice(-1))) return undefined
  for (const [syntax, open, pattern] of SINGLE_ID_FORMS) {
    const start = heading.lastIndexOf(open)
    const before = heading[start - 1]
    // `\{#id}` is escaped, and `[text](#id)` is a link.
    if (start < 0 || !syntaxes.includes(syntax) || before === '\\' || (syntax === 'parens' && before === ']'))
      continue
    const source = heading.slice(start)
    const id = pattern.exec(source)?.[1]
    if (id) return { id, classes: [], pairs: [], source }
  }
  if (!heading.endsWith('}') || !syntaxes.includes('braces')) return undefined
  const suffix = readBraces(heading)
  return !suffix || suffix.pairs.some(([name]) => name === 'id')
    ? (readStyleBraces(heading, reader) ?? suffix)
    : suffix
}

/** The braces that are attributes to a style's own tool, and words elsewhere. */
function readStyleBraces(heading: string, reader?: HeadingReader): HeadingSuffix | undefined {
  const start = heading.lastIndexOf('{')
  const inside = heading.slice(start + 1, -1)
  const before = heading.charAt(start - 1)
  // Such braces are escaped, or belong to the markup before them.
  if (start < 0 || /[}\n]/.test(inside) || /[\\\])${`*]/.test(before)) return undefined
  const attributes = reader?.attributes?.(inside, before === ' ')
  if (!attributes) return undefined
  const suffix: HeadingSuffix = { classes: [], pairs: [], source: heading.slice(start) }
  for (const [name, value] of attributes) {
    if (name === 'class') suffix.classes.push(...(value.match(/\S+/g) ?? []))
    else if (name !== 'id') suffix.pairs.push([name, value])
    else if (value) suffix.id = value
  }
  return suffix
}

function readBraces(heading: string): HeadingSuffix | undefined {
  let start = heading.length
  // A quoted value may hold a brace, so the last one is not always the opening one.
  for (let tries = 0; tries < 4 && start > 0; tries++) {
    start = heading.lastIndexOf('{', start - 1)
    const list = start < 0 ? undefined : readAttributes(heading, start + (heading[start + 1] === ':' ? 2 : 1))
    if (list?.end !== heading.length) continue
    const { id, classes, pairs } = list
    const before = heading.charAt(start - 1)
    const isApart = /^\s?$/.test(before) || (id && !/[\\\]${]/.test(before))
    const isMeant = id || classes[0] || pairs.some(([name]) => name === TOC_LABEL)
    return isApart && isMeant ? { id, classes, pairs, source: heading.slice(start) } : undefined
  }
  return undefined
}

/** Whether a page may give a heading an attribute, though the site allows no raw HTML. */
export function isHarmless(name: string, value: string): boolean {
  // A flag such as `data-search-exclude` has no value in which to carry a script.
  return (
    /^(?:lang|dir|title)$/.test(name) || (/^data-[\w:.-]*$/.test(name) && (value === '' || value === name))
  )
}

/** The classes and the harmless attributes of a suffix. */
export function attributesIn({ classes, pairs }: HeadingSuffix): Record<string, string | undefined> {
  const all = [...classes, ...pairs.flatMap(([name, value]) => (name === 'class' ? value : []))]
  return {
    class: all.join(' ') || undefined,
    ...Object.fromEntries(pairs.filter((pair) => isHarmless(...pair))),
  }
}
