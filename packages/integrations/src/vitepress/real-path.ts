import type { Env, MarkdownIt } from 'markdown-it'

/** After `rewrites`, a page's `path` is no file's. Markmoor gets the real one, and other plugins keep theirs. */
export function useRealPath(md: MarkdownIt): void {
  const paths = new WeakMap<Env, unknown>()
  md.core.ruler.before('markmoor_start', 'markmoor_real_path', ({ env }) => {
    if (env.realPath === undefined) return
    paths.set(env, env.path)
    env.path = env.realPath
  })
  md.core.ruler.after('markmoor_start', 'markmoor_own_path', ({ env }) => {
    if (paths.has(env)) env.path = paths.get(env)
  })
}
