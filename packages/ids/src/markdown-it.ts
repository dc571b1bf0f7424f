import type { IdMaker } from '#slug/internal'
import { prefixed } from './generate.js'
import { settingsOf } from './options.js'
import { type FoundHeading, identify, type PageData, pageSlugger } from './page.js'
import { cutSuffix } from './read/cut-suffix.js'
import { wordsOf } from './read/parts.js'
import { readHeadingSuffix } from './read/suffix.js'
import { isLinkToken, partsOfTokens, type Token } from './read/tokens.js'
import { markAsSymbol } from './symbol.js'
import type { Attributes, IdsOptions, Piece } from './types.js'

export type { ListedHeading } from './types.js'

/** What is used of markdown-it's core state. */
export interface State {
  src: string
  env: Record<string, unknown>
  tokens: Token[]
  inlineMode: boolean
  Token: new (type: string, tag: string, nesting: number) => Token
}

/** The options of the markdown-it plugin. */
export type Options = IdsOptions<Token, Token, State>

interface MarkdownIt {
  core: { ruler: Record<'before' | 'push', (...namesAndRule: (string | ((state: State) => void))[]) => void> }
  utils: { unescapeAll(text: string): string }
}

type Found = FoundHeading<Token, Token>
/** A title as it was before smart punctuation, which changes no id. */
type Reading = Pick<Found, 'suffix' | 'parts' | 'source' | 'decode'>

/** Gives headings their ids: `md.use(ids, options)`. The list of them is `env.markmoor.headings`. */
export function ids(md: { core: object; utils: object }, given?: Readonly<Options> | null): void {
  const { core, utils } = md as MarkdownIt
  const options = settingsOf(given)
  const pages = new WeakMap<State, [IdMaker, Map<Token, Reading>]>()

  function read(inline: Token, { reader }: IdMaker): Reading {
    const { content, children } = inline
    const suffix = readHeadingSuffix(content, options.idSyntax, reader)
    if (suffix) inline.content = content.slice(0, -suffix.source.length).trimEnd()
    return {
      suffix: suffix && cutSuffix(children as Token[], 'content', suffix, (token) => token.content),
      parts: partsOfTokens(children as Token[], content),
      source: inline.content,
      decode: utils.unescapeAll,
    }
  }

  core.ruler.before('replacements', 'markmoor_ids_read', (state) => {
    if (state.inlineMode) return
    const { tokens, env = {} } = state
    const slugger = pageSlugger(options, env as PageData, state.src, env.path)
    const readings = new Map<Token, Reading>()
    pages.set(state, [slugger, readings])
    for (let index = 0; index < tokens.length; index++) {
      const inline = titleAt(tokens, index)
      if (!inline) continue
      const reading = read(inline, slugger)
      readings.set(inline, reading)
      // A plugin that makes ids of its own, and runs before our next rule, keeps one that is there.
      const [open, id] = [tokens[index] as Token, reading.suffix?.id]
      if (id && !open.attrGet('id')) open.attrSet('id', prefixed(slugger, id))
    }
  })

  // This runs last, so that it sees the ids and headings of the plugins before it.
  core.ruler.push('markmoor_ids', (state) => {
    const [slugger, readings] = pages.get(state) ?? []
    if (!slugger) return
    const { tokens } = state
    const found: Found[] = []
    const replacements = new Map<Token, Token[]>()
    let footnotes = 0

    function note(token: Token): void {
      if (token.type === 'footnote_ref') footnotes++
      const id = token.attrs && token.attrGet('id')
      if (id) slugger?.reserve(String(id))
      token.children?.forEach(note)
    }

    for (let index = 0; index < tokens.length; index++) {
      const open = tokens[index] as Token
      const inline = titleAt(tokens, index)
      note(inline ?? open)
      if (!inline) continue
      const children = inline.children as Token[]
      const heading = {
        id: String(open.attrGet('id') ?? ''),
        level: Number(open.tag[1]),
        text: wordsOf(partsOfTokens(children)),
        node: open,
        children,
      }
      index += 2
      found.push({
        heading,
        footnotes,
        ...(readings?.get(inline) ?? read(inline, slugger)),
        ...writerOf(state, open, inline, tokens[index] as Token, replacements),
      })
      footnotes = 0
    }

    const headings = identify(found, slugger, options, state, state.env ?? {})
    if (replacements.size > 0)
      for (const token of tokens.splice(0)) tokens.push(...(replacements.get(token) ?? [token]))
    for (const heading of headings) options.callback(heading, state)
  })
}

export default ids

/** The `inline` token of the heading that opens at an index, if one does. */
function titleAt(tokens: Token[], index: number): Token | undefined {
  return tokens[index]?.type === 'heading_open' && tokens[index + 1]?.children ? tokens[index + 1] : undefined
}

function setAttributes(token: Token, attributes: Attributes = {}): Token {
  for (const [name, value] of Object.entries(attributes))
    if ((value ?? false) !== false) token[name === 'class' ? 'attrJoin' : 'attrSet'](name, String(value))
  return token
}

/** How one heading's tokens are changed. */
function writerOf(
  { Token }: State,
  open: Token,
  inline: Token,
  close: Token,
  replacements: Map<Token, Token[]>,
): Omit<Found, keyof Reading | 'heading' | 'footnotes'> {
  const pair = (type: string, tag: string, attributes?: Attributes): [Token, Token] => [
    setAttributes(new Token(`${type}_open`, tag, 1), attributes),
    new Token(`${type}_close`, tag, -1),
  ]
  function toToken(piece: Piece<Token>, textType = 'text'): Token {
    if (typeof piece === 'string') return Object.assign(new Token(textType, '', 0), { content: piece })
    return 'html' in piece ? toToken(piece.html, 'html_inline') : piece
  }
  const toTokens = (pieces: unknown[]) => (pieces.flat() as Piece<Token>[]).map((piece) => toToken(piece))
  return {
    set: (attributes) => setAttributes(open, attributes),
    hasLink: inline.children?.some(isLinkToken) ?? false,
    link(attributes, title, content) {
      const [start, end] = pair('link', 'a', attributes)
      return [start, ...toTokens(title), ...content.map((piece) => markAsSymbol(toToken(piece))), end]
    },
    setChildren(pieces) {
      inline.children = toTokens(pieces)
    },
    placeOutside(link: Token[], isBefore, group) {
      const around = group ? pair('permalink_group', group.tag ?? 'div', group.attributes) : []
      for (const token of around) token.block = true
      replacements.set(open, [...around.slice(0, 1), ...(isBefore ? link : []), open])
      replacements.set(close, [close, ...(isBefore ? [] : link), ...around.slice(1)])
    },
  }
}
