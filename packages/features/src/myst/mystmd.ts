// What mystmd has, and Sphinx has not.
import {
  type Content,
  type Definitions,
  type Directive,
  defineDirective,
  defineRole,
  h,
  label,
  type Role,
  type Rule,
  type RunContext,
  rule,
} from '#markmoor'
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

/** What another place has under a label is not copied, so a link leads there. */
function linkToEmbedded(name: string, text: string, { parseInline }: RunContext): Content {
  return parseInline(`[${text}](<${/^(?:#|xref:)|\.(?:md|ipynb)\b/.test(name) ? '' : '#'}${name}>)`)
}

/** `![](#label)`, which embeds, and `+++`, whose JSON may give the next block a label. */
export const mystmdRules: Rule[] = /* @__PURE__ */ (() => [
  rule.mark({
    starts: '!',
    pattern: /!\[([^[\]]*)\]\(((?:#|xref:)[^\s()]+)\)/,
    run: ([, text = '', name = ''], context) => linkToEmbedded(name, text, context),
  }),
  rule.line({
    starts: '+',
    pattern: /\+\+\+[+ ]*(\{.*)?/,
    run([, json = '']) {
      const name = /"label" *: *"([^"]+)"/.exec(json)?.[1]
      return name !== undefined && label({ name })
    },
  }),
])()

const embed = /* @__PURE__ */ defineDirective({
  arguments: { required: 1, spaces: true },
  options: accepted('remove-input remove-output'),
  run: ({ args: [name] }, context) => h('p', {}, linkToEmbedded(name, '', context)),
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
