import { h, internals, type Output, type RunContext, reasonOf } from '#core'

/** KaTeX has no `multline`, and `gathered` is the nearest that it has. */
function withoutMultline(tex: string): string {
  return tex.replace(/\\(begin|end)\{multline\*\}/g, '\\$1{gathered}')
}

/** TeX as the site's renderer or the host's math plugin shows it, or else marked for a later renderer. */
export function render(tex: string, displayMode: boolean, tag: 'div' | 'span', context: RunContext): Output {
  const { renderMath } = context.settings
  const portable = withoutMultline(tex)
  if (!renderMath) {
    const hosted = internals(context).page.host.math?.(portable, displayMode)
    if (hosted) return h(tag, { class: 'math-rendered' }, hosted)
    return h(tag, { class: displayMode ? 'math-display' : 'math-inline' }, portable)
  }
  let reason = ''
  for (const attempt of new Set([tex, portable])) {
    try {
      const value = renderMath(attempt, { displayMode, throwOnError: true })
      if (typeof value !== 'string') throw new TypeError('renderMath must return a string')
      return h(tag, { class: 'math-rendered' }, { type: 'html', value, trusted: true, text: tex })
    } catch (error) {
      reason = reasonOf(error)
    }
  }
  context.report('invalid-math', `The math cannot be rendered: ${reason.replace(/\s+/g, ' ').trim()}`, {
    severity: 'error',
  })
  return h(tag, { class: 'math-error' }, h('code', {}, tex))
}
