// Where addresses are written in a file. The parser knows what a page links to, but not which characters say so.
import MarkdownIt from 'markdown-it'
import type { Link, WrittenLink } from '#site'
import { directiveArguments, roleTargets, type Span, spansOf } from './markup.js'
import type { Regions } from './regions.js'

/** What stands around an address, and so which characters it can hold. */
export type Wrapping = 'none' | 'angles' | 'quotes' | 'line'

/** Text that has the form of an address. */
export interface WrittenAddress extends Span, WrittenLink {
  wrapping: Wrapping
  /** Where its path ends, if the end of a template's tag stands between that and the fragment. */
  pathEnd?: number
  /** Whether it is in a `[name]: address`, away from the links that use it. */
  isDefinition?: boolean
  /** Whether only some generators take it for an address. */
  isDoubtful?: boolean
}

const INLINE =
  /\]\(\s*(?:<([^<>\r\n]+)>|((?:\\.|[^\s()\\]|\((?:[^\s()]|\([^\s()]*\))*\))+)(?=\s*\)|\s+["'(=]))/dg
/** Python-Markdown allows spaces in an address. */
const INLINE_WITH_SPACES = /\]\(([^\s()<"']+(?: +[^\s()"'=]+)+)(?= *[)"'])/dg
const DEFINITION =
  /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?\[(?!\^)(?:\\.|[^[\]\\]){1,999}\]:[ \t]*(?:(?:\r\n?|\n)[ \t>]*)?(?:<([^<>\r\n]+)>|(\S+))(?=[ \t]*(?:$|["'(]))/dgm
const ATTRIBUTE =
  /(?<=\s)(href|src|srcset|poster|data|to|link)\s*=\s*(?:\{?"([^"<>]*)"|\{?'([^'<>]*)'|([^\s"'<>{`]+))/dgi
const SRCSET_CANDIDATE = /(?<=^\s{0,80}|,\s{0,80})([^\s,]\S*?)(?=,?(?:\s|$))/dg
const SCALAR = /"([^"\r\n]+)"|'([^'\r\n]+)'|(?<=[\s[,])([^\s"'[\]{},]+)/dg
/** How far before an address its `[` or its tag is looked for. */
const REACH = 2000

let unescapeAll: ((text: string) => string) | undefined

/** All that has the form of an address in a text, in blocks of code too. */
export function writtenAddresses(text: string, regions: Regions): WrittenAddress[] {
  unescapeAll ??= new MarkdownIt().utils.unescapeAll
  const decoded = unescapeAll
  const markdown = ({ start, end }: Span, more: Partial<WrittenAddress>): WrittenAddress => ({
    start,
    end,
    url: decoded(text.slice(start, end)),
    syntax: 'markdown',
    isEmbedded: false,
    wrapping: text[start - 1] === '<' ? 'angles' : 'none',
    ...more,
  })
  const inline = (pattern: RegExp, isDoubtful: boolean) =>
    spansOf(text, pattern).map((span) => {
      const open = openingBracket(text, span.match.index)
      return markdown(span, { isEmbedded: text[open - 1] === '!', isDoubtful: isDoubtful || open < 0 })
    })
  const frontMatter = regions.at(0) === 'front-matter' ? spansOf(text, SCALAR) : []
  const delimited = [
    ...inline(INLINE, false),
    ...inline(INLINE_WITH_SPACES, true),
    ...spansOf(text, DEFINITION).map((span) => markdown(span, { isDefinition: true })),
    ...attributes(text).map((span) => markdown(span, span)),
    ...frontMatter
      .filter(({ start }) => regions.at(start) === 'front-matter')
      .map((span) => markdown(span, { syntax: 'front-matter', isDoubtful: true })),
  ]
  return [
    ...delimited.filter(({ start }) => regions.at(start) !== 'verbatim'),
    ...directiveArguments(text, regions, 'image|figure').map((span) =>
      markdown(span, { isEmbedded: true, wrapping: 'line' }),
    ),
    ...roleTargets(text, regions, 'download').map((span) => markdown(span, { wrapping: 'line' })),
  ]
}

/** The address of a link that a profile has found in a template's tag, whose path is written at `start`. */
export function tagAddress(text: string, link: Link, start: number): WrittenAddress | undefined {
  const [path = '', fragment] = link.url.split(/(?=#)(.*)/)
  const pathEnd = start + path.length
  const hash = fragment ? text.indexOf(fragment, pathEnd) : pathEnd
  if (!text.startsWith(path, start) || hash < 0) return undefined
  return { ...link, start, pathEnd, end: hash + (fragment?.length ?? 0), wrapping: 'quotes' }
}

/** The offset of the `[` that a `]` closes, or -1. */
function openingBracket(text: string, close: number): number {
  let depth = 0
  for (let at = close; at >= Math.max(0, close - REACH); at--) {
    if (text[at - 1] === '\\') continue
    if (text[at] === ']') depth++
    else if (text[at] === '[' && --depth === 0) return at
  }
  return -1
}

function attributes(text: string): Omit<WrittenAddress, 'url'>[] {
  return spansOf(text, ATTRIBUTE).flatMap(({ start, end, match }) => {
    const before = text.slice(Math.max(0, match.index - REACH), match.index).replace(/"[^"<]*"|=>/g, '')
    const tag = /<([a-z][\w.:-]*)\s[^<>]*$/i.exec(before)?.[1]?.toLowerCase()
    if (tag === undefined) return []
    const name = match[1]?.toLowerCase() ?? ''
    const isList = name === 'srcset'
    const parts = spansOf(text.slice(start, end), isList ? SRCSET_CANDIDATE : /(\S(?:.*\S)?)/dg)
    return parts.map((part) => ({
      start: start + part.start,
      end: start + part.end,
      syntax: 'html',
      tag,
      isEmbedded: /^(?:src|poster)/.test(name) && !/^(?:iframe|embed)$/.test(tag),
      wrapping: isList || match[4] ? 'none' : 'quotes',
    }))
  })
}
