// Finds a section in a file's lines. The file is not parsed, since only that part may reach the page.
import { type Context, normalizeName, type Page } from '#core'
import { joinLines, type Line } from './lines.js'

interface Heading {
  /** The index of its first line, or of the first label before it. */
  start: number
  level: number
  title: string
  /** Its labels, and the id that is written in it. */
  names: string[]
}

const FENCE = /^ {0,3}(?:`{3,}(?!.*`)|~{3,}|:{3,}(?= *[{\w]))/
const LABEL = /^(?:\((.+)\)=|\.\. +_`?(.+?)`?:|::target\[(.+)\])\s*$/
const WRITTEN_ID = /\{[^{}#]*#([^\s{}]+)[^{}]*\}$|<!-- *#(\S+) *-->$/

const pageIds = ({ ids }: Page) => ids

/** The lines from a heading, with its labels, up to the next heading that is not below it. */
export function sectionOf(lines: Line[], wanted: string, context: Context): Line[] {
  const headings = headingsOf(lines)
  const key = normalizeName(wanted)
  const ids = context.state(pageIds)
  const found =
    headings.find(({ names }) => names.some((name) => normalizeName(name) === key)) ??
    headings.find(({ title }) => normalizeName(title) === key) ??
    headings.find(
      ({ title }) =>
        normalizeName(wordsOf(title)) === key || ids.slugger.peek(wordsOf(title)) === ids.prefixed(wanted),
    ) ??
    context.fail('include-failed', `The file has no heading with the text, id or label "${wanted}".`)
  const next = headings.find(({ start, level }) => start > found.start && level <= found.level)
  return lines.slice(found.start, next?.start)
}

/** The link definitions and footnotes that a part of a file uses, and that stand outside it. */
export function definitionsFor(part: readonly Line[], all: readonly Line[]): Line[] {
  const text = joinLines(part).toLowerCase()
  const taken = new Set(part.map(({ number }) => number))
  let isUsed = false
  return withoutFences(all).flatMap((line) => {
    const definition = /^ {0,3}(\[[^\]]+\]):/
    const name = definition.exec(line.text)?.[1]
    if (name) isUsed = text.includes(name.toLowerCase())
    else if (/^\S/.test(line.text)) isUsed = false
    if (!isUsed || taken.has(line.number)) return []
    return name ? [{ ...line, text: '' }, line] : line
  })
}

function headingsOf(lines: readonly Line[]): Heading[] {
  const texts = withoutFences(lines).map(({ text }) => text.trimEnd())
  const headings: Heading[] = []
  let labels: { start: number; names: string[] } | undefined
  for (const [index, text] of texts.entries()) {
    const label = LABEL.exec(text)?.slice(1).join('')
    if (label) {
      labels ??= { start: index, names: [] }
      labels.names.push(label)
    }
    if (label || !text) continue
    const [opening = '', marks] = /^ {0,3}(#{1,6})(?:\s|$)/.exec(text) ?? []
    const underline = /^ {0,3}[^\s>*+-]/.test(text) && /^ {0,3}(?:(=+)|-+)$/.exec(texts[index + 1] ?? '')
    const level = marks?.length ?? (underline && text !== HIDDEN ? (underline[1] ? 1 : 2) : 0)
    if (level > 0) {
      const written = text.slice(opening.length).replace(/\s#+$/, '')
      const id = WRITTEN_ID.exec(written)?.slice(1).join('')
      const names = [...(labels?.names ?? []), ...(id ? [id] : [])]
      headings.push({
        start: labels?.start ?? index,
        level,
        title: written.replace(WRITTEN_ID, '').trim(),
        names,
      })
    }
    labels = undefined
  }
  return headings
}

/** Stands for a line that can be no heading. */
const HIDDEN = '\0'

/** The same lines, with those of code, directives and comments hidden. */
function withoutFences(lines: readonly Line[]): Line[] {
  let closer: RegExp | undefined
  return lines.map((line) => {
    const { text } = line
    if (closer) closer = closer.test(text) ? undefined : closer
    else {
      const fence = FENCE.exec(text)?.[0].trim()
      if (fence) closer = new RegExp(`^ {0,3}${fence}+\\s*$`)
      else if (/^ {0,3}<!--(?!.*-->)/.test(text)) closer = /-->/
      else return line
    }
    return { ...line, text: HIDDEN }
  })
}

/** A title without its links' addresses and its marks of code and emphasis. */
function wordsOf(title: string): string {
  return title.replace(/\]\([^()]*\)|[[`*]/g, '')
}
