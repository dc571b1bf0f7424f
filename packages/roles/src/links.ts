import { defineRole, h, type Role, splitTitle } from '#core'

/** A link that saves a file: `path`, or `text <path>`. */
export const download: Role = defineRole({
  content: 'verbatim',
  run(input, context) {
    const { title, target } = splitTitle(input, context)
    return h(
      'a',
      { href: target, class: 'download', download: true },
      title ?? h('code', {}, context.substitute(target)),
    )
  },
})

/** A link to a Python Enhancement Proposal. */
export const pep: Role = seriesRole(
  'PEP',
  (number) => `https://peps.python.org/pep-${number.padStart(4, '0')}/`,
)

/** A link to a Request for Comments. */
export const rfc: Role = seriesRole(
  'RFC',
  (number) => `https://datatracker.ietf.org/doc/html/rfc${number}.html`,
)

/** A role for numbered documents: `8`, `8#anchor` or `text <8>`. */
function seriesRole(series: string, addressOf: (number: string) => string): Role {
  return defineRole({
    content: 'verbatim',
    run(input, context) {
      const { title, target } = splitTitle(input, context)
      const [, digits, fragment = ''] =
        /^(\d{1,9})(#\S*)?$/.exec(target) ??
        context.fail(
          'invalid-argument',
          `"${input.name}" needs a number, such as 8 or 8#anchor, not "${target}".`,
        )
      const number = String(Number(digits))
      const attributes = { href: addressOf(number) + fragment, class: series.toLowerCase() }
      return h('a', attributes, title ?? `${series} ${number}`)
    },
  })
}
