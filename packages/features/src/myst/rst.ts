// reStructuredText, written again as MyST: directives, targets, roles, links, titles and literal blocks.
import type { BlockOrigin } from '#markmoor'
import { dedent } from '../shared/lines.js'
import { holdsCode } from './unknown.js'

/** A line, and its index in the source. A line that is added has the index of its neighbour. */
type Line = readonly [text: string, index: number]

const DIRECTIVE = /^\.\. +([\w:+.-]+?) ?::(?:\s+(.*))?$/
const TARGET = /^\.\. +_(?:`([^`]+)`|((?:[^:]|:(?=\S))+)):(?:\s+(.*))?$/
const OPTION = /^\s*:[\w-]+:(?:\s|$)/
const ADORNMENT = /^([!-/:-@[-`{-~])\1{2,}\s*$/
const INLINE = /``.+?``|:([\w:+.-]{1,99}):(`[^`]+`?)|`([^`<]*)<([^`<>]+)>`__?|`([^`]+)`_(?!\w)/g

/** The directives whose body is no reStructuredText, though it is no code either. */
const VERBATIM = /^(?:toctree|math|raw|csv-table|autosummary|index|doctest|test\w+)$/

/** Deeper markup stays as it is. A directive's fence is shorter the deeper it stands. */
const DEEPEST = 12

/** The Markdown for some reStructuredText, and where each of its lines comes from. */
export function fromRst(rst: string, origin: BlockOrigin): [markdown: string, origin: BlockOrigin] {
  const { line: first = 1 } = origin
  const lines = convert(
    rst.split('\n').map((text, index) => [text, index]),
    0,
    [],
  )
  const line = lines.map(([, index]) => (typeof first === 'number' ? first + index : (first[index] ?? 1)))
  return [lines.map(([text]) => text).join('\n'), { ...origin, line }]
}

/** `adornments` has the kinds of title so far, the topmost first. */
function convert(written: readonly Line[], depth: number, adornments: string[]): Line[] {
  const lines = dedented(written)
  if (depth === DEEPEST) return lines
  const made: Line[] = []
  for (let at = 0; at < lines.length; at++) {
    const [text, index] = lines[at] as Line
    const [, lead = '', rest = ''] = /^(\s*(?:[-*+] +)*)(.*)/s.exec(text) ?? []
    const below = lines[at + 1]?.[0] ?? ''
    if (/^\.\.(?:\s|$)/.test(rest)) {
      const block = indentedBelow(lines, at, lead.length)
      const shown = explicitMarkup([rest.trimEnd(), index], block, depth, adornments)
      made.push(...indented(shown, lead))
      at += block.length
    } else if (rest.trimEnd().endsWith('::') && !below.trim()) {
      const block = indentedBelow(lines, at, lead.length)
      made.push([
        lead + inline(rest.replace(/(^|\s)?::\s*$/, (_, gap) => (gap === undefined ? ':' : ''))),
        index,
      ])
      made.push(
        ...indented(fenced(['text', index], dedented(block.slice(1)), depth), ' '.repeat(lead.length)),
      )
      at += block.length
    } else if (depth === 0 && rest.trim() && !ADORNMENT.test(text) && ADORNMENT.test(below)) {
      const isOverlined = ADORNMENT.test(made.at(-1)?.[0] ?? '') && made.pop() !== undefined
      const kind = `${below[0]}${isOverlined}`
      if (!adornments.includes(kind)) adornments.push(kind)
      made.push([`${'#'.repeat(Math.min(6, adornments.indexOf(kind) + 1))} ${inline(text.trim())}`, index])
      at++
    } else made.push([inline(text), index])
  }
  return made
}

/** What starts with `..`. A comment gives nothing, and what Markdown has no form for is shown as code. */
function explicitMarkup(head: Line, block: readonly Line[], depth: number, adornments: string[]): Line[] {
  const [text, index] = head
  const [, name, argument = ''] = DIRECTIVE.exec(text) ?? []
  if (name) return directive(name, [argument, index], dedented(block), depth, adornments)
  const [, quoted, bare = quoted, start = ''] = TARGET.exec(text) ?? []
  const address = [start, ...block.map(([each]) => each.trim())].join('')
  if (bare)
    return address
      ? fenced([`{target} ${bare}`, index], [[`:to: ${address}`, index]], depth)
      : [[`(${bare})=`, index]]
  return /^\.\. +[[|_]/.test(text) ? fenced(['rst', index], [head, ...block], depth) : []
}

function directive(
  name: string,
  [first, index]: Line,
  block: Line[],
  depth: number,
  adornments: string[],
): Line[] {
  const firstWhere = (fits: (text: string) => boolean) =>
    block.findIndex(([text]) => fits(text)) + 1 || block.length + 1
  const leadEnd = firstWhere((text) => !text.trim() || OPTION.test(text)) - 1
  const optionsEnd = firstWhere((text) => !text.trim()) - 1
  const isVerbatim = holdsCode(name) || VERBATIM.test(name)
  // Text right below the first line goes on from the argument. With none there, it is the body.
  const goesOn = first !== '' && name !== 'math'
  const argument = [first, ...block.slice(0, goesOn ? leadEnd : 0).map(([text]) => text.trim())].join(' ')
  const options = block
    .slice(leadEnd, optionsEnd)
    .map(([text, at]): Line => [OPTION.test(text) ? text : `: ${text}`, at])
  if (name === 'include' && !options.some(([text]) => /^:(?:parser|literal|code):/.test(text)))
    options.push([':parser: rst', index])
  const body = [...block.slice(0, goesOn ? 0 : leadEnd), ...block.slice(optionsEnd)]
  return fenced(
    [`{${name}} ${isVerbatim ? argument : inline(argument)}`, index],
    [...options, ...(isVerbatim ? body : convert(body, depth + 1, adornments))],
    depth,
  )
}

/** Tildes, since the first line may hold backticks. */
function fenced([info, index]: Line, body: readonly Line[], depth: number): Line[] {
  const fence = '~'.repeat(DEEPEST - depth + 3)
  return [[fence + info, index], ...body, [fence, body.at(-1)?.[1] ?? index]]
}

function inline(text: string): string {
  return text.replace(INLINE, (all, role, content, words, address, name) => {
    if (role) return `{${role}}${content}`
    if (address) return `[${words.trim() || address}](<${address}>)`
    return name ? `{ref}\`${name} <${name}>\`` : all
  })
}

/** The lines below one that are indented by more than `indent`, less the blank ones at their end. */
function indentedBelow(lines: readonly Line[], at: number, indent: number): Line[] {
  let last = at
  for (let next = at + 1; next < lines.length; next++) {
    const start = lines[next]?.[0].search(/\S/) ?? 0
    if (start > indent) last = next
    else if (start >= 0) break
  }
  return lines.slice(at + 1, last + 1)
}

/** `lead` may hold the marks of list items, which only the first line gets. */
function indented(lines: readonly Line[], lead: string): Line[] {
  return lines.map(([text, index], at) => [(at === 0 ? lead : ' '.repeat(lead.length)) + text, index])
}

function dedented(lines: readonly Line[]): Line[] {
  const texts = dedent(lines.map(([text]) => text))
  return lines.map(([, index], at) => [texts[at] ?? '', index])
}
