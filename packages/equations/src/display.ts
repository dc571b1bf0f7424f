import { type Element, type FinishedPage, h, pending, type RunContext } from '#core'
import { preambleOf } from './macros.js'
import type { Display, Row } from './parse.js'
import { render } from './render.js'
import { type Parent, targetsOf, type Unit } from './targets.js'
import { escapeTex, resolveReferences } from './tex-references.js'

/** What the markup around some TeX asks for. */
export interface Frame {
  /** `span` for a display within a paragraph. */
  tag: 'div' | 'span'
  /** The label of the whole. An empty one asks for a number alone. */
  label?: string | undefined
  /** When rows outside an environment are put in one: at a `\\` or `&`, at a `&` only, or never. */
  wraps: 'rows' | 'tabs' | 'never'
  /** The `subequations` around it. */
  parent?: Parent
}

/** A display with its anchors and numbers. */
export function displayElement(display: Display, frame: Frame, context: RunContext): Element {
  const { whole, byRow } = unitsOf(display, frame.label, context.settings.numberAll)
  reportLostTags(display, [whole, ...byRow], context)
  const [box, ...anchors] = targetsOf(context, whole, h(frame.tag, { class: 'math' }), frame.parent) as [
    Element,
    ...Element[],
  ]
  const rowTargets = byRow.map((unit) => targetsOf(context, unit, h('span'), frame.parent))
  // The number beside a display is text, so a tag that needs typesetting goes to the renderer.
  const isTagInTex = whole.tag !== undefined && isTex(whole.tag.tex)
  const preamble = preambleOf(
    writeTex(display, [], frame.wraps) + [whole, ...byRow].map(({ tag }) => ` ${tag?.tex ?? ''}`).join(''),
    context,
  )

  const math = pending((finished) => {
    const tags = byRow.map((unit, row) => tagCommand(unit, rowTargets[row]?.[0], finished, context))
    const ownTag = isTagInTex ? tagCommand(whole, box, finished, context) : ''
    const tex = resolveReferences(endComment(writeTex(display, tags, frame.wraps), ownTag), finished, context)
    return render(tex, true, frame.tag, context, preamble)
  })
  const number = pending((finished) => (whole.tag?.isBare ? whole.tag.tex : finished.numberOf(box)))
  const eqno = whole.isNumbered && !isTagInTex && h('span', { class: 'eqno' }, number)
  const rowAnchors = rowTargets.flat().filter((anchor) => anchor.target)
  return { ...box, children: h(frame.tag, {}, anchors, rowAnchors, math, eqno).children }
}

/** Either the whole has a number or its rows have, so that nothing gets two. */
function unitsOf(
  { before, environment, rows, after }: Display,
  label: string | undefined,
  numberAll: boolean,
) {
  const isNumberedByDefault = environment !== undefined && !environment.isStarred
  const numbersRows = environment?.numbersRows === true
  const outer = [...before, ...(numbersRows ? [] : rows), ...after]
  const labels = [...(label === undefined ? [] : [label]), ...outer.flatMap((row) => row.labels)]
  const tag = outer.findLast((row) => row.tag)?.tag
  const byRow = (numbersRows ? withoutEmptyEnd(rows) : []).map(
    (row): Unit => ({
      labels: row.labels,
      tag: row.tag,
      isNumbered: row.tag !== undefined || (isNumberedByDefault && !row.optsOut),
    }),
  )
  const first = byRow.find((unit) => unit.isNumbered)
  if (first) {
    first.labels = [...labels, ...first.labels]
    first.tag ??= tag
    return { whole: { labels: [], isNumbered: false } as Unit, byRow }
  }
  const isWanted = environment
    ? label !== undefined || (isNumberedByDefault && !numbersRows)
    : labels.length > 0 || numberAll
  const optsOut = label === undefined && outer.some((row) => row.optsOut)
  return { whole: { labels, tag, isNumbered: tag !== undefined || (isWanted && !optsOut) }, byRow }
}

function reportLostTags({ before, rows, after }: Display, units: Unit[], context: RunContext): void {
  const written = [...before, ...rows, ...after].reduce((count, row) => count + row.tagCount, 0)
  if (written <= units.filter(({ tag }) => tag).length) return
  const message =
    'An equation can show only one \\tag. For one in each row, use the align or gather environment.'
  context.report('invalid-math', message)
}

/** A `\\` before `\end` starts no row. */
function withoutEmptyEnd(rows: Row[]): Row[] {
  const last = rows.at(-1)
  const isEmpty =
    rows.length > 1 && last && !last.tag && !last.labels.length && !last.tex.replace(/%.*/g, '').trim()
  return isEmpty ? rows.slice(0, -1) : rows
}

function isTex(text: string): boolean {
  return /[\\${}]/.test(text)
}

function tagCommand(
  unit: Unit,
  element: Element | undefined,
  finished: FinishedPage,
  context: RunContext,
): string {
  const { tag } = unit
  if (!unit.isNumbered || !element) return ''
  if (!tag || !isTex(tag.tex))
    return `\\tag*{${escapeTex(tag?.isBare ? tag.tex : (finished.numberOf(element) ?? ''))}}`
  const format = tag.isBare ? '{number}' : context.settings.equationFormat
  return `\\tag*{${format.split('{number}').map(escapeTex).join(tag.tex)}}`
}

function writeTex(
  { before, environment, rows, after }: Display,
  tags: string[],
  wraps: Frame['wraps'],
): string {
  if (!environment) return wrap(before, wraps)
  const body = join(rows, tags)
  const { rendered } = environment
  const inner = rendered ? `\\begin{${rendered}}${body}\\end{${rendered}}` : body
  return (join(before) + inner + join(after)).trim()
}

/** As in Sphinx, rows that no environment holds are aligned. `split` takes only two columns. */
function wrap(rows: Row[], wraps: Frame['wraps']): string {
  const tex = trimTex(join(rows))
  const tabs = rows.reduce((most, row) => Math.max(most, row.tabs), 0)
  if (wraps === 'never' || (tabs === 0 && (wraps === 'tabs' || rows.length === 1))) return tex
  const name = tabs > 1 ? 'aligned' : 'split'
  return endComment(`\\begin{${name}}${tex}`, `\\end{${name}}`)
}

/** The space of a final `\ ` is part of that command. */
export function trimTex(tex: string): string {
  const trimmed = tex.trim()
  return /(?<!\\)\\$/.test(trimmed.slice(-2)) ? `${trimmed} ` : trimmed
}

/** Rows as TeX again, each with its tag. */
export function join(rows: Row[], tags: string[] = []): string {
  return rows.map((row, index) => row.tex + (tags[index] ?? '') + row.end).join('')
}

/** Appends to TeX whose last line may end in a comment. */
export function endComment(tex: string, more: string): string {
  return more && tex.includes('%', tex.lastIndexOf('\n') + 1) ? `${tex}\n${more}` : tex + more
}
