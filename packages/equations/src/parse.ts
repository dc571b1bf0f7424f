import { InlineText } from '#core'
import { ENVIRONMENTS, type Environment, SUBEQUATIONS } from './environments.js'

/** A row of a display, without the commands that number it. */
export interface Row {
  tex: string
  /** The `\\` that ends it, with any spacing after that. */
  end: string
  /** How many `&` it has at its own level. */
  tabs: number
  labels: string[]
  /** What `\tag` holds. `isBare` is for `\tag*`. */
  tag?: { tex: string; isBare: boolean }
  /** How many of them it has. Only the last is kept. */
  tagCount: number
  /** Whether it has `\nonumber` or `\notag`. */
  optsOut?: true
}

/** What is rendered in one go. With no environment, all of it is in `before`. */
export interface Display {
  before: Row[]
  environment?: Environment & { name: string; isStarred: boolean }
  rows: Row[]
  after: Row[]
  /** The `subequations` that holds it. Its displays share this object. */
  group?: { labels: string[] } | undefined
}

const TOKEN =
  /\\(begin|end)\s*\{([^{}]*)\}|\\label\s*\{([^{}]*)\}|\\\\\*?(?:\[[^[\]]*\])?|\\tag(?![A-Za-z])\s*(?:(\*)\s*)?(\{|\w)|\\[A-Za-z]+|\\[\s\S]|%.*|[{}&]/g
const BRACE = /\\[\s\S]|[{}]/g

const newRow = (): Row => ({ tex: '', end: '', tabs: 0, labels: [], tagCount: 0 })

/** Splits TeX into displays and rows. Only what stands outside all braces and inner environments splits it. */
export function parseTex(tex: string): Display[] {
  const text = new InlineText(tex)
  let row = newRow()
  let rows = [row]
  let display: Display = { before: rows, rows: [], after: [] }
  const displays = [display]
  const startRows = () => {
    row = newRow()
    rows = [row]
    return rows
  }
  const startDisplay = (group: Display['group']) => {
    display = { before: startRows(), rows: [], after: [], group }
    displays.push(display)
  }
  let depth = 0
  let from = 0
  for (let token = text.match(TOKEN, 0); token; token = text.match(TOKEN, from)) {
    const [piece, edge, name = '', label, star, tagStart] = token
    row.tex += tex.slice(from, token.index)
    from = token.index + piece.length
    const isInside = rows === display.rows
    const plainName = name.replace(/\*$/, '')
    const environment = depth === 0 ? ENVIRONMENTS.get(plainName) : undefined

    if (name === SUBEQUATIONS && depth === 0 && !isInside)
      startDisplay(edge === 'begin' ? { labels: [] } : undefined)
    else if (environment && edge === 'begin' && !isInside) {
      if (display.environment) startDisplay(display.group)
      display.environment = { ...environment, name: plainName, isStarred: name !== plainName }
      display.rows = startRows()
    } else if (environment && edge === 'end' && isInside) display.after = startRows()
    else if (label !== undefined) ((!isInside && display.group) || row).labels.push(label.trim())
    else if (piece === '\\nonumber' || piece === '\\notag') row.optsOut = true
    else if (tagStart !== undefined) {
      const close = tagStart === '{' ? closingBrace(text, from) : from
      if (close < 0) {
        row.tex += tex.slice(token.index)
        return displays
      }
      row.tag = { tex: tagStart === '{' ? tex.slice(from, close - 1).trim() : tagStart, isBare: star === '*' }
      row.tagCount++
      from = close
    } else if (depth === 0 && piece.startsWith('\\\\')) {
      row.end = piece
      row = newRow()
      rows.push(row)
    } else {
      if (edge === 'begin' || piece === '{') depth++
      else if (edge === 'end' || piece === '}') depth = Math.max(0, depth - 1)
      const isTab = piece === '&' && depth === 0
      if (isTab) row.tabs++
      // `eqnarray` has a tab on each side of the relation, and `align` one before it.
      if (!(isTab && row.tabs === 2 && display.environment?.name === 'eqnarray')) row.tex += piece
    }
  }
  row.tex += tex.slice(from)
  return displays.length > 1 ? displays.filter(hasContent) : displays
}

function hasContent({ before, environment, group }: Display): boolean {
  return Boolean(
    environment || group || before.some((row) => row.labels.length > 0 || withoutComments(row.tex)),
  )
}

/** TeX without its comments and the white space around it. */
export function withoutComments(tex: string): string {
  return tex.replace(/(\\[\s\S])|%.*/g, '$1').trim()
}

/** The index after the brace that closes the group whose content starts at `from`, or -1. */
function closingBrace(text: InlineText, from: number): number {
  let depth = 1
  for (let found = text.match(BRACE, from); found; found = text.match(BRACE, found.index + found[0].length)) {
    if (found[0] === '{') depth++
    else if (found[0] === '}' && --depth === 0) return found.index + 1
  }
  return -1
}
