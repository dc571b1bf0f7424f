import { defineRole, h, option, type Role, type RoleInput, removeEscapes } from '#core'

/** A verbatim role's words. Only reStructuredText has backslash escapes between backticks. */
export function wordsOf({ text, spelling }: Pick<RoleInput, 'text' | 'spelling'>): string {
  return spelling === 'rst' ? removeEscapes(text) : text
}

/** `LIFO (last in, first out)`: an abbreviation, with its explanation in parentheses or in `title`. */
export const abbr: Role = defineRole({
  content: 'verbatim',
  options: { title: option.string },
  run(input) {
    const words = wordsOf(input).trim()
    const open = words.endsWith(')') ? words.indexOf('(') : -1
    if (open < 1 || input.options.title !== undefined) return h('abbr', { title: input.options.title }, words)
    return h('abbr', { title: words.slice(open + 1, -1).replace(/\s+/g, ' ') }, words.slice(0, open).trim())
  },
})
