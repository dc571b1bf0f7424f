import {
  type Directive,
  defineDirective,
  defineRole,
  h,
  label,
  type Output,
  option,
  pending,
  type Role,
  type RunContext,
} from '#core'
import { endComment } from './display.js'
import { loneReference } from './eq.js'
import { preambleOf } from './macros.js'
import { parseTex } from './parse.js'
import { render } from './render.js'
import { displayElements } from './subequations.js'
import { resolveReferences } from './tex-references.js'

/** Display math. `$$` and amsmath's environments are this too. */
export const mathDirective: Directive = defineDirective({
  arguments: { optional: 1, spaces: true },
  body: 'verbatim',
  options: {
    label: option.string,
    name: option.string,
    nowrap: option.flag,
    'no-wrap': option.flag,
    substitutions: option.flag,
  },
  // Braces and pipes are TeX's.
  substitute: false,
  run({ args, body, options, spelling }, context) {
    // The argument of `$$` or an environment is the Markdown after it.
    const [lead = '', tail] = spelling === 'tex' ? ['', args[0]] : args
    const written = `${lead}\n\n${body}`.trim()
    if (!written) context.fail('invalid-argument', '"math" needs some TeX.')
    const tex = options.substitutions ? context.substitute(written) : written
    const [own, name] = [options.label, options.name].map((each) => each && context.substitute(each))
    const isAsWritten = options.nowrap || options['no-wrap']
    const wraps = isAsWritten ? 'never' : spelling === 'tex' ? 'tabs' : 'rows'
    const whole = parseTex(tex)
    const displays = isAsWritten || whole[0]?.environment ? whole : parseTex(stack(tex))
    const elements = displayElements(displays, { tag: 'div', wraps, label: own ?? name }, context)
    // As in Sphinx, `name` is an ordinary label as well.
    return [name && label({ name }), elements, tail && h('p', {}, context.parseInline(tail))]
  },
})

/** As in Sphinx, blank lines part equations that are aligned with one another and share a number. */
function stack(tex: string): string {
  const parts = tex.split(/\n[ \t]*\n/).filter((part) => part.trim())
  if (parts.length === 1) return tex
  const isCut = (part: string) => part.split('\\begin').length !== part.split('\\end').length
  if (parts.some(isCut)) return parts.join('\n')
  const rows = parts.map((part, index) =>
    endComment(part, index < parts.length - 1 && !part.trimEnd().endsWith('\\\\') ? ' \\\\' : ''),
  )
  return `\\begin{aligned}\n${rows.join('\n')}\n\\end{aligned}`
}

/** Math within a line. `$x$` is this too. */
export const mathRole: Role = defineRole({
  content: 'verbatim',
  options: { display: option.flag, substitutions: option.flag },
  run({ text, options }, context) {
    const tex = options.substitutions ? context.substitute(text) : text
    return options.display
      ? displayElements(parseTex(tex), { tag: 'span', wraps: 'tabs' }, context)
      : inlineMath(tex, context)
  },
})

/**
 * Makes math, for a role, directive or rule of your own. It is rendered, labelled and numbered as the page's own is:
 * like `$tex$`, or with `display`, like a block in `$$`.
 */
export function math(
  tex: string,
  context: RunContext,
  { display = false }: { display?: boolean } = {},
): Output {
  return display
    ? displayElements(parseTex(tex), { tag: 'div', wraps: 'tabs' }, context)
    : inlineMath(tex, context)
}

function inlineMath(tex: string, context: RunContext): Output {
  const preamble = preambleOf(tex, context)
  // A pending node also keeps the preamble out of a heading's id.
  if (!preamble && !tex.includes('ref')) return render(tex, false, 'span', context)
  return (
    loneReference(tex, context) ||
    pending(
      (finished) => render(resolveReferences(tex, finished, context), false, 'span', context, preamble),
      tex,
    )
  )
}
