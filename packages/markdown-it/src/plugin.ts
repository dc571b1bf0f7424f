import type { MarkdownIt, StateCore } from 'markdown-it'
import { type Engine, finish, type Options, resultsOver } from '#core'
import { type Attach, createEngine } from '#preset'
import { isNested, watchCalls } from './calls.js'
import { expandPage } from './expand.js'
import { endFurtherText, isFurtherText } from './further-text.js'
import { TokenHost } from './host.js'
import { landmarksOf } from './landmarks.js'
import { pathOf } from './page-data.js'
import { wrapRule } from './ruler.js'
import { colonRule, otherBlockRule } from './rules/block.js'
import { inlineRule, placeLinks } from './rules/inline.js'
import { stopAtMarkup } from './rules/text.js'
import { Run, runOf } from './run.js'
import { showWordsToTypographer } from './typographer.js'

/** A markdown-it plugin. It takes markdown-it 14 and 15, whose types differ. */
export type Plugin = (md: { core: object; block: object; inline: object }, options?: Options) => void

const engines = new WeakMap<object, Engine>()
const stopping = new WeakSet<object>()

/** Makes a plugin of some features. All such plugins on one parser share their rules and options. */
export function createPlugin(attach: Attach): Plugin {
  return (md, options) => {
    const engine = engines.get(md) ?? createEngine()
    attach(engine, options)
    if (!engines.has(md)) install(md as MarkdownIt, engine)
    engines.set(md, engine)
    if (stopping.has(md) || !engine.setupFor(undefined).runner) return
    wrapRule((md as MarkdownIt).inline.ruler, 'text', stopAtMarkup)
    stopping.add(md)
  }
}

function install(md: MarkdownIt, engine: Engine): void {
  const { core, block, inline } = md
  watchCalls(md)
  const alt = ['paragraph', 'reference', 'blockquote', 'list']
  block.ruler.before('fence', 'markmoor_block', otherBlockRule, { alt })
  // markdown-it-container goes before `fence`, and its containers stay its own.
  block.ruler.after('fence', 'markmoor_colon_block', colonRule, { alt })
  inline.ruler.before('escape', 'markmoor_inline', inlineRule)
  inline.ruler2.before('balance_pairs', 'markmoor_place_links', placeLinks)

  core.ruler.before('block', 'markmoor_start', function start(state) {
    if (isFurtherText(state)) return
    const path = pathOf(state.env)
    new Run(
      state,
      engine.setupFor(path, state.env.markmoor),
      path,
      (run) => new TokenHost(run, start),
    ).enter()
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

function finishPage(run: Run, state: StateCore): void {
  finish(run.page, landmarksOf(run, state.tokens))
  run.applyReplacements(state.tokens)
  if (run.md.options.typographer) run.restoreContents = showWordsToTypographer(run.withRoles)
}

function giveResults(run: Run, { env, inlineMode }: StateCore): void {
  run.leave()
  run.restoreContents?.()
  for (const report of run.lateReports) report()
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
