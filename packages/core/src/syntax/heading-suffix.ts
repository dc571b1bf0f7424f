import type { HeadingReader } from '#slug'
import type { IdSyntax } from '../options/options.js'
import { type AttributeList, readAttributes } from './attributes.js'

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
  const last = heading.at(-1)
  if (last !== '}' && last !== '>' && last !== ')') return undefined
  for (const [syntax, open, pattern] of SINGLE_ID_FORMS) {
    const start = syntaxes.includes(syntax) ? heading.lastIndexOf(open) : -1
    // `\{#id}` is escaped, and `[text](#id)` is a link.
    if (start < 0 || heading[start - 1] === '\\' || (syntax === 'parens' && heading[start - 1] === ']'))
      continue
    const source = heading.slice(start)
    const id = pattern.exec(source)?.[1]
    if (id) return { id, classes: [], pairs: [], source }
  }
  if (last !== '}' || !syntaxes.includes('braces')) return undefined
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
    const { end: _, ...suffix } = list
    const before = heading.charAt(start - 1)
    const isApart = /^\s?$/.test(before) || (list.id !== undefined && !/[\\\]${]/.test(before))
    const isMeant =
      list.id !== undefined || list.classes.length > 0 || list.pairs.some(([name]) => name === TOC_LABEL)
    return isApart && isMeant ? { ...suffix, source: heading.slice(start) } : undefined
  }
  return undefined
}
