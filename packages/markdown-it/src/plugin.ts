import type { MarkdownIt, StateCore } from 'markdown-it'
import { type Engine, finish, noteText, resultsOver, settledText } from '#core'
import { type Attach, createEngine } from '#preset'
import { anchorPluginStyle } from './anchor-plugin.js'
import { colonRule, otherBlockRule, paragraphRule } from './block-rule.js'
import { isNested, watchCalls } from './calls.js'
import { expandPage } from './expand.js'
import { prefixFootnotes } from './footnotes.js'
import { endFurtherText, isFurtherText } from './further-text.js'
import { TokenHost } from './host.js'
import { landmarksOf } from './landmarks.js'
import { placeLinks } from './link-places.js'
import { pathOf } from './page-data.js'
import type { Plugin } from './plugin-type.js'
import { roleRule } from './role-rule.js'
import { wrapRule } from './ruler.js'
import { Run, runOf, runs } from './run.js'
import { replaceTextRule } from './text-rule.js'
import { holdersOfRoles, showWordsToTypographer } from './typographer.js'

/** The engine that the plugins on one parser share. */
const engines = new WeakMap<object, Engine>()

/** The parsers whose style is settled: by an option, or once their first page has shown which plugins they have. */
const styled = new WeakSet<object>()

/** Makes a plugin of some features. */
export function createPlugin(attach: Attach): Plugin {
  return (md, options) => {
    const engine = engines.get(md) ?? createEngine()
    attach(engine, options)
    if (options?.style !== undefined) styled.add(md)
    if (!engines.has(md)) install(md as MarkdownIt, engine)
    engines.set(md, engine)
  }
}

function install(md: MarkdownIt, engine: Engine): void {
  const { core, block, inline } = md
  watchCalls(md)
  const alt = ['paragraph', 'reference', 'blockquote', 'list']
  // Math plugins go before `fence` and `escape`. Ours come first, whichever plugin was added first.
  block.ruler.after('code', 'markmoor_block', otherBlockRule, { alt })
  // markdown-it-container goes before `fence`, and its containers stay its own.
  block.ruler.after('fence', 'markmoor_colon_block', colonRule, { alt })
  block.ruler.before('lheading', 'markmoor_paragraph', paragraphRule, { alt: ['paragraph'] })
  replaceTextRule(md)
  inline.ruler.after('newline', 'markmoor_inline', roleRule)
  inline.ruler2.before('balance_pairs', 'markmoor_place_links', placeLinks)

  core.ruler.before('block', 'markmoor_start', function start(state) {
    if (isFurtherText(state)) return
    if (!styled.has(md)) settleStyle(md, engine)
    const path = pathOf(state.env)
    const setup = engine.setupFor(path, state.env.markmoor)
    if (!state.inlineMode) state.src = settledText(state.src, setup.syntax)
    const run = new Run(state, setup, path, (each) => new TokenHost(each, start))
    noteText(run.page, state.src)
    runs.push(run)
  })
  wrapRule(core.ruler, 'inline', (parseInlines) => (state) => {
    const run = runOf(state.env)
    if (isFurtherText(state)) endFurtherText(state)
    // `md.configure` turns off every rule that its preset does not name, ours among them.
    else if (run) expandPage(run, state, parseInlines)
    else parseInlines(state)
  })
  // By now other plugins have set their ids and emoji, and smart punctuation is yet to come.
  core.ruler.before('replacements', 'markmoor_finish', withRun(finishPage))
  core.ruler.before('text_join', 'markmoor_results', withRun(giveResults))
}

function settleStyle(md: MarkdownIt, engine: Engine): void {
  styled.add(md)
  const style = anchorPluginStyle(md)
  if (style) engine.add([], { style })
}

function finishPage(run: Run, state: StateCore): void {
  finish(run.page, landmarksOf(run, state.tokens))
  run.applyReplacements(state.tokens)
  prefixFootnotes(run.md, run.page, state.tokens)
  if (run.md.options.typographer)
    run.beforeResults.unshift(showWordsToTypographer(run.page.state(holdersOfRoles)))
}

function giveResults(run: Run, { env, inlineMode }: StateCore): void {
  runs.length = runs.indexOf(run)
  for (const step of run.beforeResults) step()
  // Plugins render titles and other text with the page's env, and must not wipe the page's results.
  const isPage = !inlineMode && !isNested(env)
  if (isPage || !env.markmoor) Reflect.set(env, 'markmoor', resultsOver(env.markmoor, run.page))
}

function withRun(step: (run: Run, state: StateCore) => void): (state: StateCore) => void {
  return (state) => {
    const run = runOf(state.env)
    if (run) step(run, state)
  }
}
