import {
  defineRole,
  h,
  type Output,
  type Role,
  removeEscapes,
  splitAngleBrackets,
  target,
  textOf,
} from '#core'

/** Words that references can point to: by those words, or by the label in `words <label>`. */
export const targetRole: Role = defineRole({
  content: 'verbatim',
  run({ text, spelling }, context) {
    const written = splitAngleBrackets(text)
    const words = written.embedded ? written.title : written.target
    const shown: Output =
      spelling === 'directive' && words ? context.parseInline(words) : removeEscapes(words)
    const name = written.embedded ? written.target : textOf(shown)
    if (!name) context.fail('invalid-argument', '"target" needs a name.')
    return target(h('span', { class: 'target' }, shown), { name, title: shown })
  },
})
