import type { StateCore, Token } from 'markdown-it'
import {
  bodiless,
  type DirectiveUse,
  define,
  expandDirective,
  type HeadingSuffix,
  pageTargets,
  passHeading,
  readHeadingSuffix,
  TOC_LABEL,
} from '#core'
import type { BlockInput } from './block-input.js'
import { BlockTokens } from './content/blocks.js'
import { InlineInput } from './inline-input.js'
import { runLoneRole } from './lone-role.js'
import { isOn } from './ruler.js'
import { stopsOf } from './rules/text.js'
import { overwrite, type Run } from './run.js'
import { noteOf, withNote } from './token-notes.js'
import { closeOf, DIRECTIVE_OPEN } from './tokens.js'
import { reportFenceLater, reportParagraph } from './unknown.js'
import { createToken, writeBlocks } from './write.js'

/** The core rules of markdown-it-attrs and @mdit/plugin-attrs. */
const ATTRIBUTE_RULES = ['curly_attributes', 'attrs']

/** The define and expand passes, in place of markdown-it's `inline` rule, which they call for each text. */
export function expandPage(run: Run, state: StateCore, parseInlines: (state: StateCore) => void): void {
  const { page, md, env, input } = run
  const single = new md.core.State(state.src, md, env)
  single.inlineMode = state.inlineMode
  run.parseChildren = (token) => {
    single.tokens[0] = token
    parseInlines(single)
  }
  run.stops = stopsOf(page.syntax)
  define(page, input.uses)
  const lent = lendLinkDefinitions(run)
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
  const { page } = run
  let expanded: Token[] | undefined
  const reportsStrays = page.syntax.reportsUnknown('directives')
  const isPage = input.source === page.source
  // A table's cells have no lines of their own.
  let line = 0
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token
    const { type, map } = token
    const blocks = type === 'paragraph_open' ? runLoneRole(run, input, token, tokens[index + 1]) : undefined
    if (blocks || type === DIRECTIVE_OPEN || (type === 'math_block' && page.syntax.directive('math'))) {
      expanded ??= tokens.slice(0, index)
      const end = closeOf(tokens, index)
      const written = blocks ?? runDirective(run, input, token, tokens.slice(index + 1, end))
      if (written.every(({ hidden }) => hidden)) endLine(run, expanded)
      for (const each of written) expanded.push(each)
      index = end
      continue
    }
    if (map) line = isPage ? map[0] : input.lineOf(token)
    if (map && !isPage) input.remap(withNote(token, { place: input.placeOf(token) }), run.directiveLines)
    if (type === 'inline') {
      const inlineInput = new InlineInput(input, token, line)
      expandInline(run, inlineInput)
      if (reportsStrays && token.content.includes('::') && tokens[index - 1]?.type === 'paragraph_open')
        reportParagraph(run, inlineInput)
    } else if (type === 'heading_open') readHeading(run, input, token, tokens[index + 1])
    else if (reportsStrays && type === 'fence') reportFenceLater(run, input, token)
    expanded?.push(token)
  }
  return expanded ?? tokens
}

/** A tight list's paragraphs have no tags, so around markup that shows nothing their words would run together. */
function endLine(run: Run, tokens: Token[]): void {
  const last = tokens.at(-1)
  if (last?.type === 'paragraph_close' && last.hidden)
    tokens.at(-2)?.children?.push(createToken(run, 'text_special', '\n'))
}

function runDirective(run: Run, input: BlockInput, open: Token, body: Token[]): Token[] {
  const use = noteOf(open)?.use ?? adoptMath(input, open)
  const footnotes: Token[] = []
  const expandBody = () => new BlockTokens(run, withoutFootnotes(expandBlocks(run, input, body), footnotes))
  const outerLines = run.directiveLines
  if (input.source === run.page.source) run.directiveLines = open.map
  const written = writeBlocks(run, expandDirective(run.page, use, expandBody), use.place)
  if (written[0]) written[0].map ??= run.directiveLines
  run.directiveLines = outerLines
  return written.concat(footnotes)
}

/** Moves footnotes' definitions to `footnotes`. They belong to the page, and are no blocks of a body. */
function withoutFootnotes(tokens: readonly Token[], footnotes: Token[]): Token[] {
  let end = -1
  return tokens.filter((token, index) => {
    if (index > end && token.type === 'footnote_reference_open') end = closeOf(tokens, index)
    if (index <= end) footnotes.push(token)
    return index > end
  })
}

/** A math plugin takes some blocks that we do not, such as `$$` with a blank line in it. They get numbers too. */
function adoptMath(input: BlockInput, token: Token): DirectiveUse {
  const { call } = bodiless({ name: 'math', spelling: 'tex', text: token.content }, [token.content])
  return { call, place: input.placeOf(token) }
}

/** Parses the text of an `inline` token. Its roles run as they are read. */
export function expandInline(run: Run, inlineInput: InlineInput): void {
  const { stops } = run
  if (stops && inlineInput.token.content.search(stops) >= 0) inlineInput.stops = stops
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
  withNote(open, { place: input.placeOf(open), suffix })
}

/** A site with a plugin for attributes has its own rules for attributes that we would refuse. */
function belongsToAttrs({ md }: Run, { pairs }: HeadingSuffix): boolean {
  return (
    pairs.some(([name]) => name !== TOC_LABEL) && ATTRIBUTE_RULES.some((name) => isOn(md.core.ruler, name))
  )
}
