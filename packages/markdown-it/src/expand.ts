import type { StateCore, Token } from 'markdown-it'
import {
  bodiless,
  define,
  expandDirective,
  type HeadingSuffix,
  passHeading,
  readHeadingSuffix,
  TOC_LABEL,
} from '#core'
import { BlockTokens } from './content/blocks.js'
import { markOf, withMark } from './marks.js'
import { stopsOf } from './rules/text.js'
import { overwrite, type Run } from './run.js'
import type { Sheet } from './sheet.js'
import { InlineSpot } from './spot.js'
import { closeOf, DIRECTIVE_OPEN } from './tokens.js'
import { reportFenceLater, reportParagraph } from './unknown.js'
import { writeBlocks } from './write.js'

/** The define and expand passes, in place of markdown-it's `inline` rule, which they call for each text. */
export function expandPage(run: Run, state: StateCore, parseInlines: (state: StateCore) => void): void {
  const { page, md, env, sheet } = run
  const single = new md.core.State(state.src, md, env)
  single.inlineMode = state.inlineMode
  run.parseChildren = (token) => {
    single.tokens[0] = token
    parseInlines(single)
  }
  run.stops = stopsOf(page.syntax)
  define(page, sheet.uses)
  for (const [name, url] of page.targets.asLinkDefinitions()) {
    env.references ??= {}
    env.references[md.utils.normalizeReference(name)] ??= { href: md.normalizeLink(url), title: '' }
  }
  const expanded = expandBlocks(run, sheet, state.tokens)
  if (sheet.uses.length > 0 || expanded.length !== state.tokens.length) overwrite(state.tokens, expanded)
}

/** Parses the texts and runs the directives among some block tokens, in order. */
export function expandBlocks(run: Run, sheet: Sheet, tokens: readonly Token[]): Token[] {
  const { page } = run
  const expanded: Token[] = []
  const reportsStrays = page.syntax.reportsUnknown('directives')
  // A table's cells have no lines of their own.
  let line = 0
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token
    const use = token.type === DIRECTIVE_OPEN ? markOf(token)?.use : undefined
    if (use) {
      const body = tokens.slice(index + 1, closeOf(tokens, index))
      const footnotes: Token[] = []
      const expandBody = () =>
        new BlockTokens(run, withoutFootnotes(expandBlocks(run, sheet, body), footnotes))
      const nodes = expandDirective(page, use, expandBody)
      const written = writeBlocks(run, nodes, use.place)
      if (written[0]) written[0].map ??= token.map
      for (const each of written.concat(footnotes)) expanded.push(each)
      index += body.length + 1
      continue
    }
    if (token.type === 'math_block' && page.syntax.directive('math')) {
      for (const each of adoptMath(run, sheet, token)) expanded.push(each)
      continue
    }
    if (token.map) line = token.map[0]
    if (token.map && sheet.source !== page.source) withMark(token, { place: sheet.placeOf(token) })
    if (token.type === 'inline') {
      const spot = new InlineSpot(sheet, token, line)
      expandInline(run, spot)
      if (reportsStrays && token.content.includes('::') && tokens[index - 1]?.type === 'paragraph_open')
        reportParagraph(run, spot)
    } else if (token.type === 'heading_open') readHeading(run, sheet, token, tokens[index + 1])
    else if (reportsStrays && token.type === 'fence') reportFenceLater(run, sheet, token)
    expanded.push(token)
  }
  return expanded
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
function adoptMath(run: Run, sheet: Sheet, token: Token): Token[] {
  const place = sheet.placeOf(token)
  const { call } = bodiless({ name: 'math', spelling: 'tex', text: token.content }, [token.content])
  return writeBlocks(
    run,
    expandDirective(run.page, { call, place }, () => new BlockTokens(run, [])),
    place,
  )
}

/** Parses the text of an `inline` token. Its roles run as they are read. */
export function expandInline(run: Run, spot: InlineSpot): void {
  const { stops } = run
  if (stops && spot.token.content.search(stops) >= 0) spot.stops = stops
  const outer = run.spot
  run.spot = spot
  run.parseChildren(spot.token)
  run.spot = outer
}

function readHeading(run: Run, sheet: Sheet, open: Token, inline: Token | undefined): void {
  passHeading(run.page, Number(open.tag[1]), sheet.source)
  const suffix = inline && readHeadingSuffix(inline.content, run.page.syntax.idSyntax)
  if (!suffix || belongsToAttrs(run, suffix)) return
  inline.content = inline.content.slice(0, -suffix.source.length).trimEnd()
  withMark(open, { place: sheet.placeOf(open), suffix })
}

/** A site with markdown-it-attrs has its own rules for attributes that we would refuse. */
function belongsToAttrs({ md }: Run, { pairs }: HeadingSuffix): boolean {
  return pairs.some(([name]) => name !== TOC_LABEL) && md.core.ruler.__find__('curly_attributes') >= 0
}
