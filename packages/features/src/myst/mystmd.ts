// What mystmd has, and Sphinx has not.
import { type Definitions, type Directive, defineDirective, defineRole, h, type Role } from '#markmoor'
import { accepted } from '../shared/accepted.js'

/** Its roles for plain formatting. */
export function mystmdRoles({ kbd, del, abbr }: Definitions['roles']): Record<string, Role> {
  return {
    underline: { ...defineRole({ tag: 'u' }), aliases: ['u'] },
    smallcaps: { ...defineRole({ class: 'markmoor-smallcaps' }), aliases: ['sc'] },
    span: defineRole({}),
    ...(kbd && { keyboard: kbd }),
    ...(del && { delete: del }),
    ...(abbr && { abbreviation: abbr }),
  }
}

/** What another place has under a label. It is not copied, so a link leads there. */
const embed = /* @__PURE__ */ defineDirective({
  arguments: { required: 1, spaces: true },
  options: accepted('remove-input remove-output'),
  run: ({ args: [name] }, { parseInline }) =>
    h('p', {}, parseInline(`[](<${/^(?:#|xref:)|\.(?:md|ipynb)\b/.test(name) ? '' : '#'}${name}>)`)),
})

/** `embed`, and `myst`, whose sample of MyST `code` shows. The sample is no part of the page, so its names are not. */
export function mystmdDirectives({ code }: Definitions['directives']): Record<string, Directive> {
  const sample =
    code &&
    defineDirective({
      body: 'verbatim',
      options: accepted('numbering'),
      run: (input, context) => code.run({ ...input, args: ['md'], options: {} }, context),
    })
  return { embed, ...(sample && { myst: sample }) }
}
