import type { IdMaker } from '#slug/internal'
import { prefixed } from './generate.js'
import { settingsOf } from './options.js'
import { identify, type PageData, pageSlugger } from './page.js'
import { cutSuffix } from './read/cut-suffix.js'
import { readHeadingSuffix } from './read/suffix.js'
import { partsOfTokens, type Token } from './read/tokens.js'
import { type Reading, TokenHeading, type TokenPage } from './token-heading.js'
import type { IdsOptions } from './types.js'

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

/** Gives headings their ids: `md.use(ids, options)`. The list of them is `env.markmoor.headings`. */
export function ids(md: { core: object; utils: object }, given?: Readonly<Options> | null): void {
  const { core, utils } = md as MarkdownIt
  const options = settingsOf(given)
  const pages = new WeakMap<State, [IdMaker, Map<Token, Reading>]>()

  function read(inline: Token, { reader }: IdMaker): Reading {
    inline.children ??= []
    const { content, children } = inline
    const suffix = readHeadingSuffix(content, options.idSyntax, reader)
    if (suffix) inline.content = content.slice(0, -suffix.source.length).trimEnd()
    return {
      suffix: suffix && cutSuffix(children, 'content', suffix, (token) => token.content),
      parts: partsOfTokens(children, content),
      source: inline.content,
    }
  }

  core.ruler.before('replacements', 'markmoor_ids_read', (state) => {
    if (state.inlineMode) return
    const { tokens, env = {} } = state
    const slugger = pageSlugger(options, env as PageData, state.src, env.path)
    const readings = new Map<Token, Reading>()
    pages.set(state, [slugger, readings])
    for (let index = 0; index < tokens.length; index++) {
      const open = tokens[index] as Token
      if (open.type !== 'heading_open') continue
      const inline = tokens[index + 1] as Token
      const reading = read(inline, slugger)
      readings.set(inline, reading)
      // A plugin that makes ids of its own, and runs before our next rule, keeps one that is there.
      const id = reading.suffix?.id
      if (id && !open.attrGet('id')) open.attrSet('id', prefixed(slugger, id))
    }
  })

  // This runs last, so that it sees the ids and headings of the plugins before it.
  core.ruler.push('markmoor_ids', (state) => {
    const [slugger, readings] = pages.get(state) ?? []
    if (!slugger) return
    pages.delete(state)
    const { tokens } = state
    const page: TokenPage = { decode: utils.unescapeAll, replacements: new Map() }
    const found: TokenHeading[] = []
    let footnotes = 0

    /** Counts a footnote's mark, and reserves an id that another plugin has set. */
    function note(token: Token): void {
      if (token.type === 'footnote_ref') footnotes++
      const id = token.attrs && token.attrGet('id')
      if (id) slugger?.reserve(String(id))
      if (token.children) for (const child of token.children) if (child.type !== 'text') note(child)
    }

    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index] as Token
      if (token.type !== 'heading_open') {
        note(token)
        continue
      }
      const three = tokens.slice(index, index + 3) as [Token, Token, Token]
      const inline = three[1]
      note(inline)
      found.push(new TokenHeading(page, three, readings?.get(inline) ?? read(inline, slugger), footnotes))
      footnotes = 0
      index += 2
    }

    const headings = identify(found, slugger, options, state, state.env ?? {})
    if (page.replacements.size > 0)
      for (const token of tokens.splice(0)) tokens.push(...(page.replacements.get(token) ?? [token]))
    for (const heading of headings) options.callback(heading, state)
  })
}

export default ids
