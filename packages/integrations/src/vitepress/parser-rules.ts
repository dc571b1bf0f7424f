import type { Env, MarkdownIt, Token } from 'markdown-it'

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

/** VitePress 1 labels a permalink with its heading's source, `{#id}` and all. Markmoor takes that out, so it is put back. */
export function keepHeadingSources(md: MarkdownIt): void {
  const sources = new WeakMap<Token, string>()
  const titlesIn = (tokens: Token[]) =>
    tokens.filter((_, index) => tokens[index - 1]?.type === 'heading_open')
  md.core.ruler.after('block', 'markmoor_note_headings', ({ tokens }) => {
    for (const title of titlesIn(tokens))
      if (/(?<!\*\/)\}$/.test(title.content)) sources.set(title, title.content)
  })
  md.core.ruler.after('markmoor_results', 'markmoor_restore_headings', ({ tokens }) => {
    for (const title of titlesIn(tokens)) title.content = sources.get(title) ?? title.content
  })
}
