import { defineRole, h, type Output, option, type Role } from '#core'
import { wordsOf } from './text.js'

/** Code in a language. Backslashes are kept in every spelling, as in docutils. */
export const code: Role = defineRole({
  content: 'verbatim',
  options: { language: option.string },
  run: ({ text, options: { language } }) => h('code', { class: [language && `language-${language}`] }, text),
})

/** A role whose text is never Markdown. */
export function literalRole(tag: string, className?: string): Role {
  return defineRole({ content: 'verbatim', run: (input) => h(tag, { class: className }, wordsOf(input)) })
}

/** Text as it is typed. */
export const literal: Role = literalRole('code')

/** A literal in which `{name}` is a part that the reader replaces. */
export function placeholderRole(className: string): Role {
  return defineRole({
    content: 'verbatim',
    run: ({ text }) => h('code', { class: className }, withPlaceholders(text)),
  })
}

function withPlaceholders(text: string): Output {
  const parts: Output[] = []
  let plain = ''
  let placeholder: string | undefined
  for (const [token, escaped] of text.matchAll(/\\([\\{}])|./gs)) {
    if (placeholder === undefined) {
      if (token === '{') placeholder = ''
      else plain += escaped ?? token
    } else if (token !== '}') placeholder += escaped ?? token
    else {
      if (placeholder) parts.push(plain, h('em', {}, placeholder))
      plain = placeholder ? '' : `${plain}{}`
      placeholder = undefined
    }
  }
  return [parts, placeholder === undefined ? plain : `${plain}{${placeholder}`]
}
