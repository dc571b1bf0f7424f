import { type Directive, defineDirective, h, type Output } from '#core'
import { dedent, joinLines, type Line, linesOf } from './lines.js'

/** A program's options, each followed by two spaces, or by indented lines, and its description. */
export const optionList: Directive = defineDirective({
  body: 'verbatim',
  run({ body, bodyLine }, context) {
    const entries = splitEntries(dedent(linesOf(body, bodyLine))).map(([head, ...below]) => {
      const gap = head.text.search(/ {2}|\t|$/)
      const term = head.text.slice(0, gap)
      const optionStart = /^(?:--?|[+/])[^\s-]/
      if (!optionStart.test(term)) {
        const message = `"${term}" is no option. An option starts with -, --, + or /, and its description is indented.`
        context.report('invalid-body', message)
      }
      const description = joinLines([{ ...head, text: head.text.slice(gap).trimStart() }, ...dedent(below)])
      return [
        h('dt', {}, h('kbd', {}, synonyms(term))),
        h('dd', {}, context.parseBlocks(description, { line: head.number })),
      ]
    })
    return entries.length > 0 && h('dl', { class: 'option-list' }, entries)
  },
})

/** Each line with no indent, with the lines below it. */
function splitEntries(lines: readonly Line[]): [Line, ...Line[]][] {
  const entries: [Line, ...Line[]][] = []
  for (const line of lines) {
    const last = entries.at(-1)
    if (last && !/^\S/.test(line.text)) last.push(line)
    else entries.push([{ ...line, text: line.text.trimStart() }])
  }
  return entries
}

/** `-o FILE, --output=FILE`, with each argument marked. */
function synonyms(term: string): Output {
  return term.split(/, (?=[-+/])/).map((synonym, index) => {
    const end = synonym.search(/[ =]./) + 1 || synonym.length
    const argument = synonym.slice(end)
    return [
      index > 0 && ', ',
      h('span', { class: 'option' }, synonym.slice(0, end), argument && h('var', {}, argument)),
    ]
  })
}
