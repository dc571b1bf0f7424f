// A plugin may parse further text with the page's env while the page is parsed or rendered. No rule is told
// when such a call starts or ends, so the methods that make the calls are wrapped.
import type { Env, MarkdownIt, StateCore } from 'markdown-it'
import { runOf } from './run.js'

type Render = MarkdownIt['renderer']['render']

/** A renderer of markdown-it, or of markdown-exit, whose rules may be asynchronous. */
export type Renderer = MarkdownIt['renderer'] & {
  renderAsync?: (...args: Parameters<Render>) => Promise<string>
}

/** How many calls of a parser or a renderer are under way with each env. */
const depths = new WeakMap<Env, number>()

/** Whether the parse that is under way was started from within another parse, or from a renderer rule. */
export function isNested(env: Env): boolean {
  return (depths.get(env) ?? 0) > 1
}

/** Runs `work` as a call that is under way with `env`. */
export function during<Result>(env: Env | undefined, work: () => Result): Result {
  count(env, 1)
  try {
    return work()
  } finally {
    count(env, -1)
  }
}

/** Keeps count of the calls of a parser and its renderer. */
export function watchCalls({ core, renderer }: MarkdownIt): void {
  const process = core.process.bind(core)
  core.process = (state) => {
    state.env ??= {}
    if (Object.isExtensible(state.env)) parse(state, process)
    else parseWithCopy(state, process)
  }
  watchRenderer(renderer)
}

function parse(state: StateCore, process: (state: StateCore) => void): void {
  const { env } = state
  const outer = runOf(env)
  try {
    during(env, () => process(state))
  } finally {
    // A rule has thrown, and the run has not come to its end.
    if (runOf(env) !== outer) runOf(env)?.leave()
  }
}

/** A frozen or sealed env has no room for link definitions. It gets back what it will take. */
function parseWithCopy(state: StateCore, process: (state: StateCore) => void): void {
  const { env } = state
  const copy: Env = Object.setPrototypeOf({ ...env }, Object.getPrototypeOf(env))
  if (env.references) copy.references = { ...env.references }
  depths.set(copy, depths.get(env) ?? 0)
  state.env = copy
  parse(state, process)
  for (const key of Object.keys(env)) Reflect.set(env, key, copy[key])
}

function watchRenderer(renderer: Renderer): void {
  const { render, renderAsync } = renderer
  const watched: Render = (tokens, options, env) =>
    during(env, () => render.call(renderer, tokens, options, env))
  renderer.render = watched
  if (!renderAsync) return

  const watchedAsync: typeof renderAsync = async (tokens, options, env) => {
    // markdown-exit renders synchronously if it finds that a plugin has wrapped `render` alone.
    const unwatched = Object.assign(
      Object.create(renderer),
      renderer.render === watched && { render },
      renderer.renderAsync === watchedAsync && { renderAsync },
    )
    count(env, 1)
    try {
      return await renderAsync.call(unwatched, tokens, options, env)
    } finally {
      count(env, -1)
    }
  }
  renderer.renderAsync = watchedAsync
}

function count(env: Env | undefined, step: number): void {
  if (env && typeof env === 'object') depths.set(env, (depths.get(env) ?? 0) + step)
}
