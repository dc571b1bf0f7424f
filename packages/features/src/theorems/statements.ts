import { type Directive, defineDirective, type Element, option, pending, target } from '#markmoor'
import { box, labelOf } from './box.js'

/** A theorem or another numbered kind. `word` is its title where it has no number. */
export function statementDirective(kind: string, word: string): Directive {
  return defineDirective({
    aliases: [`prf:${kind}`],
    arguments: { optional: 1, spaces: true },
    body: 'markdown',
    options: {
      label: option.string,
      name: option.string,
      class: option.classList,
      nonumber: option.flag,
      hidden: option.flag,
    },
    run({ args: [text], options, body }, { parseInline }) {
      if (options.hidden) return undefined
      const own = text === undefined ? undefined : parseInline(text)
      const lead = options.nonumber ? word : pending((page) => page.numberOf(element) ?? word)
      // With a number and no title, a reference shows the number.
      const known = options.nonumber ? { title: word } : { sequence: kind }
      const element: Element = target(box(kind, [lead, own && [' (', own, ')']], body, options), {
        ...labelOf(options),
        ...known,
        summary: own?.text(),
      })
      return element
    },
  })
}

/** A proof, which has no number. */
export const proofDirective: Directive = /* @__PURE__ */ defineDirective({
  aliases: ['prf:proof'],
  titled: true,
  body: 'markdown',
  options: { label: option.string, name: option.string, class: option.classList },
  run({ title: text, options, body }, { parseInline, settings }) {
    const title = [settings.titles.proof ?? 'Proof', text && [' (', parseInline(text), ')']]
    return target(box('proof', title, body, options), { ...labelOf(options), title })
  },
})
