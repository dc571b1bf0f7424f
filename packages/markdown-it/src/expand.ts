import type { StateCore, Token } from 'markdown-it'
import { define, type HeadingSuffix, pageTargets, passHeading, readHeadingSuffix, TOC_LABEL } from '#core'
import type { BlockInput } from './block-input.js'
import { expandBlock } from './expand-block.js'
import { InlineInput } from './inline-input.js'
import { ruleNamed } from './ruler.js'
import { overwrite, type Run } from './run.js'
import { noteOf, withNote } from './token-notes.js'
import { closeOf } from './tokens.js'
import { reportParagraph } from './unknown.js'
import { createToken } from './write.js'

/** The core rules of markdown-it-attrs and @mdit/plugin-attrs. */
const ATTRIBUTE_RULES = ['curly_attributes', 'attrs']

/** The define and expand passes, in place of markdown-it's `inline` rule, which they call for each text. */
export function expandPage(run: Run, state: StateCore, parseInlines: (state: StateCore) => void): void {
  const { page, md, env, input } = run
  const single = new md.core.State(state.src, md, env)
  single.inlineMode = state.inlineMode
  run.inlineRule = { parse: parseInlines, single }
  define(page, input.uses)
  const lent = input.uses.length > 0 ? lendLinkDefinitions(run) : []
  overwrite(state.tokens, expandBlocks(run, input, state.tokens))
  // The env may be used for another page.
  for (const key of lent) delete env.references?.[key]
}

/** Lets Markdown's links use the page's targets. Returns the keys that it has added. */
function lendLinkDefinitions({ page, md, env }: Run): string[] {
  return page
    .state(pageTargets)
    .asLinkDefinitions()
    .flatMap(([name, url]) => {
      const key = md.utils.normalizeReference(name)
      env.references ??= {}
      // In Eleventy, `references` may be an author's own data, and of any type.
      if (typeof env.references !== 'object' || env.references[key]) return []
      return Reflect.set(env.references, key, { href: md.normalizeLink(url), title: '' }) ? [key] : []
    })
}

/** Parses the texts and runs the directives among some block tokens, in order. With no directive, it copies nothing. */
export function expandBlocks(run: Run, input: BlockInput, tokens: Token[]): Token[] {
  let expanded: Token[] | undefined
  // A table's cells have no lines of their own.
  let line = 0
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token
    if (token.nesting < 0) {
      expanded?.push(token)
      continue
    }
    if (token.map) line = token.map[0]
    const written = expandBlock(run, input, tokens, index, expandBlocks)
    if (written) {
      expanded ??= tokens.slice(0, index)
      if (written.every(({ hidden }) => hidden) || opensBareParagraph(written[0])) endLine(run, expanded)
      for (const each of written) expanded.push(each)
      index = closeOf(tokens, index)
      continue
    }
    if (expanded && opensBareParagraph(token)) endLine(run, expanded)
    if (token.type === 'inline') {
      const inlineInput = new InlineInput(input, token, line)
      expandInline(run, inlineInput)
      reportParagraph(run, inlineInput, tokens[index - 1])
    } else if (token.type === 'heading_open') readHeading(run, input, token, tokens[index + 1])
    else if (token.type === 'footnote_reference_open')
      run.footnotes.set(String(token.meta?.label), input.placeOf(tokens[index + 1] ?? token))
    expanded?.push(token)
  }
  return expanded ?? tokens
}

function opensBareParagraph(token: Token | undefined): boolean {
  return token?.type === 'paragraph_open' && token.hidden
}

/** A tight list's paragraphs have no tags, so with nothing shown between them their words would run together. */
function endLine(run: Run, tokens: Token[]): void {
  const last = tokens.at(-1)
  const words = last?.type === 'paragraph_close' && last.hidden ? tokens.at(-2)?.children : undefined
  if (words?.at(-1)?.content !== '\n') words?.push(createToken(run, 'text_special', '\n'))
}

/** Parses the text of an `inline` token. Its roles run as they are read. */
export function expandInline(run: Run, inlineInput: InlineInput): void {
  const outer = run.inlineInput
  run.inlineInput = inlineInput
  run.parseChildren(inlineInput.token)
  run.inlineInput = outer
}

function readHeading(run: Run, input: BlockInput, open: Token, inline: Token | undefined): void {
  passHeading(run.page, Number(open.tag[1]), input.source)
  const suffix =
    inline && readHeadingSuffix(inline.content, run.page.syntax.idSyntax, run.page.syntax.headingReader)
  if (!suffix || belongsToAttrs(run, suffix)) return
  inline.content = inline.content.slice(0, -suffix.source.length).trimEnd()
  withNote(open, { place: input.placeOf(open), ...noteOf(open), suffix })
}

/** A site with a plugin for attributes has its own rules for attributes that we would refuse. */
function belongsToAttrs({ md }: Run, { pairs }: HeadingSuffix): boolean {
  return (
    pairs.some(([name]) => name !== TOC_LABEL) &&
    ATTRIBUTE_RULES.some((name) => ruleNamed(md.core.ruler, name))
  )
}
