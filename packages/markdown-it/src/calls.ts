// A plugin may parse further text with the page's env while the page is parsed or rendered. No rule is told
// when such a call starts or ends, so the methods that make the calls are wrapped.
import type { Env, MarkdownIt, StateCore } from 'markdown-it'
import { runs } from './run.js'

type Render = MarkdownIt['renderer']['render']

/** A renderer of markdown-it, or of markdown-exit, whose rules may be asynchronous. */
export type Renderer = MarkdownIt['renderer'] & {
  renderAsync?: (...args: Parameters<Render>) => Promise<string>
}

/** The env of each call of a parser or a renderer that is under way. */
const calls: unknown[] = []

/** Whether the parse that is under way was started from within another parse, or from a renderer rule. */
export function isNested(env: Env): boolean {
  return calls.indexOf(env) < calls.lastIndexOf(env)
}

/** Runs `work` as a call that is under way with `env`. */
export function during<Result>(env: Env | undefined, work: () => Result): Result {
  const runCount = runs.length
  calls.push(env)
  try {
    return work()
  } finally {
    calls.pop()
    // If a rule has thrown, its run has not come to its end.
    if (runs.length > runCount) runs.length = runCount
  }
}

/** Keeps track of the calls of a parser and its renderer. */
export function watchCalls({ core, renderer }: MarkdownIt): void {
  const process = core.process.bind(core)
  core.process = (state) => {
    state.env ??= {}
    during(state.env, () => (Object.isExtensible(state.env) ? process(state) : parseWithCopy(state, process)))
  }
  watchRenderer(renderer)
}

/** A frozen or sealed env has no room for link definitions. It gets back what it will take. */
function parseWithCopy(state: StateCore, process: (state: StateCore) => void): void {
  const { env } = state
  const copy: Env = Object.setPrototypeOf({ ...env }, Object.getPrototypeOf(env))
  if (env.references) copy.references = { ...env.references }
  state.env = copy
  const parse = () => during(copy, () => process(state))
  // The copy is as nested as the env.
  if (isNested(env)) during(copy, parse)
  else parse()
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
    // Such calls need not end in the order of their start, so they keep to the front of the list.
    calls.unshift(env)
    try {
      return await renderAsync.call(unwatched, tokens, options, env)
    } finally {
      calls.splice(calls.indexOf(env), 1)
    }
  }
  renderer.renderAsync = watchedAsync
}
