import { h, type Output, type Page, type RunContext, reasonOf, squeeze } from '#core'

/** Hands TeX to a math plugin that the pipeline already has, if it has one. */
const hostTypesetter =
  ({ host }: Page) =>
  (tex: string, displayMode: boolean) =>
    host.math?.(tex, displayMode)

/** KaTeX has neither `multline` nor `\mbox`. `gathered` and `\text` are the nearest that it has. */
function forKatex(tex: string): string {
  return tex
    .replace(/\\(begin|end)\{multline\*\}/g, '\\$1{gathered}')
    .replace(/\\\\|\\mbox(?![A-Za-z])/g, (command) => (command === '\\mbox' ? '\\text' : command))
}

/** TeX as the site's renderer or the host's math plugin shows it, or else marked for a later renderer. `preamble` has the macros that it needs. */
export function render(
  tex: string,
  displayMode: boolean,
  tag: 'div' | 'span',
  context: RunContext,
  preamble = '',
): Output {
  const { renderMath } = context.settings
  const portable = forKatex(preamble + tex)
  if (!renderMath) {
    const hosted = context.state(hostTypesetter)(portable, displayMode)
    if (hosted) return h(tag, { class: 'math-rendered' }, hosted)
    return h(tag, { class: displayMode ? 'math-display' : 'math-inline' }, portable)
  }
  let reason = ''
  for (const attempt of new Set([preamble + tex, portable])) {
    try {
      const value = renderMath(attempt, { displayMode, throwOnError: true })
      if (typeof value !== 'string') throw new TypeError('renderMath must return a string')
      return h(tag, { class: 'math-rendered' }, { type: 'html', value, trusted: true, text: tex })
    } catch (error) {
      reason = reasonOf(error)
    }
  }
  // TeX that is still arriving is no error yet.
  if (context.isUnfinished) return h(tag, { class: displayMode ? 'math-display' : 'math-inline' }, portable)
  context.report('invalid-math', `The math cannot be rendered: ${squeeze(reason)}`, {
    severity: 'error',
  })
  return h(tag, { class: 'math-error' }, h('code', {}, tex))
}
