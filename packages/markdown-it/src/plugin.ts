import type { MarkdownIt, StateCore } from 'markdown-it'
import { type Engine, finish, resultsOver } from '#core'
import { type Attach, createEngine } from '#preset'
import { colonRule, otherBlockRule } from './block-rule.js'
import { isNested, watchCalls } from './calls.js'
import { expandPage } from './expand.js'
import { TokenHost } from './host.js'
import { landmarksOf } from './landmarks.js'
import { noteLinkStart, placeLinks } from './link-places.js'
import type { MarkupHost } from './markup/host.js'
import type { MarkupSteps } from './markup/steps.js'
import { pathOf } from './page-data.js'
import type { Plugin } from './plugin-type.js'
import { wrapRule } from './ruler.js'
import { Run, runOf, runs } from './run.js'
import { ourRules, replaceTextRule } from './text-rule.js'

/** What the plugins on one parser share. */
interface Pipeline {
  readonly engine: Engine
  markup?: MarkupSteps
}

const pipelines = new WeakMap<object, Pipeline>()

/** Makes a plugin of some features. Those with roles or directives need `markup`. */
export function createPlugin(attach: Attach, markup?: MarkupSteps): Plugin {
  return (md, options) => {
    const pipeline = pipelines.get(md) ?? { engine: createEngine() }
    attach(pipeline.engine, options)
    if (!pipelines.has(md)) install(md as MarkdownIt, pipeline)
    pipelines.set(md, pipeline)
    if (pipeline.markup) return
    pipeline.markup = markup
    markup?.install(md as MarkdownIt)
  }
}

function install(md: MarkdownIt, pipeline: Pipeline): void {
  const { core, block, inline } = md
  watchCalls(md)
  const alt = ['paragraph', 'reference', 'blockquote', 'list']
  block.ruler.before('fence', 'markmoor_block', otherBlockRule, { alt })
  // markdown-it-container goes before `fence`, and its containers stay its own.
  block.ruler.after('fence', 'markmoor_colon_block', colonRule, { alt })
  replaceTextRule(md)
  ourRules.add(noteLinkStart)
  inline.ruler.before('escape', 'markmoor_inline', noteLinkStart)
  inline.ruler2.before('balance_pairs', 'markmoor_place_links', placeLinks)

  core.ruler.before('block', 'markmoor_start', function start(state) {
    const { engine, markup } = pipeline
    if (markup?.isFurtherText(state)) return
    const path = pathOf(state.env)
    // With no roles or directives, nothing asks for the rest of a `Host`.
    const createHost = (run: Run) =>
      markup ? new markup.Host(run, start) : (new TokenHost(run) as MarkupHost)
    runs.push(new Run(state, engine.setupFor(path, state.env.markmoor), path, createHost, markup))
  })
  wrapRule(core.ruler, 'inline', (parseInlines) => (state) => {
    const run = runOf(state.env)
    if (pipeline.markup?.isFurtherText(state)) pipeline.markup.endFurtherText(state)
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
  run.markup?.finish(run)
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
