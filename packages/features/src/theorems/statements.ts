import { type Directive, defineDirective, type Element, option, pending, target } from '#markmoor'
import { box, hasMath, labelOf } from './box.js'

/** A theorem or another numbered kind. `word` is its title where it has no number. */
export function statementDirective(kind: string, word: string): Directive {
  return defineDirective({
    aliases: [`prf:${kind}`, `proof:${kind}`],
    arguments: { optional: 1, spaces: true },
    body: 'markdown',
    options: {
      label: option.string,
      name: option.string,
      class: option.classList,
      nonumber: option.flag,
      enumerated: option.flag,
      enumerator: option.string,
      hidden: option.flag,
    },
    run({ args: [text], options, body }, { parseInline }) {
      if (options.hidden) return undefined
      const own = text === undefined ? undefined : parseInline(text)
      const isNumbered = !options.nonumber && options.enumerated !== false
      const lead = isNumbered ? pending((page) => page.numberOf(element) ?? word) : word
      // With a number and no title, a reference shows the number.
      const known = isNumbered ? { sequence: kind, number: options.enumerator } : { title: word }
      const element: Element = target(box(kind, [lead, own && [' (', own, ')']], body, options), {
        ...labelOf(options),
        ...known,
        summary: text && hasMath(text) ? text : own?.text(),
      })
      return element
    },
  })
}

/** A proof, which has no number. */
export const proofDirective: Directive = /* @__PURE__ */ defineDirective({
  aliases: ['prf:proof', 'proof:proof'],
  titled: true,
  body: 'markdown',
  options: { label: option.string, name: option.string, class: option.classList },
  run({ title: text, options, body }, { parseInline, settings }) {
    const title = [settings.titles.proof ?? 'Proof', text && [' (', parseInline(text), ')']]
    return target(box('proof', title, body, options), { ...labelOf(options), title })
  },
})
