import { type Directive, defineDirective, defineRole, label, option, pending, type Role } from '#core'
import { displayElement, endComment, type Frame } from './display.js'
import { loneReference } from './eq.js'
import { parseTex } from './parse.js'
import { render } from './render.js'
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
    const written = [...args, body].join('\n\n').trim()
    if (!written) context.fail('invalid-argument', '"math" needs some TeX.')
    const tex = options.substitutions ? context.substitute(written) : written
    const [own, name] = [options.label, options.name].map((each) => each && context.substitute(each))
    const isAsWritten = options.nowrap || options['no-wrap']
    const wraps = isAsWritten ? 'never' : spelling === 'tex' ? 'tabs' : 'rows'
    const whole = parseTex(tex)
    const displays = isAsWritten || whole[0]?.environment ? whole : parseTex(stack(tex))
    const elements = displays.map((display, index) => {
      const frame: Frame = { tag: 'div', wraps, label: index === 0 ? (own ?? name) : undefined }
      return displayElement(display, frame, context)
    })
    // As in Sphinx, `name` is an ordinary label as well.
    return [name && label({ name }), elements]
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
    if (options.display)
      return parseTex(tex).map((display) => displayElement(display, { tag: 'span', wraps: 'tabs' }, context))
    if (!tex.includes('ref')) return render(tex, false, 'span', context)
    return (
      loneReference(tex, context) ||
      pending((finished) => render(resolveReferences(tex, finished, context), false, 'span', context), tex)
    )
  },
})
