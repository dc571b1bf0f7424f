import {
  type BlockCall,
  type BlockReader,
  type BlockScanner,
  InlineText,
  isBlank,
  type Settings,
} from '#core'
import { closingBracket } from './brackets.js'
import { nextFence } from './delimiters.js'
import { ENVIRONMENTS, SUBEQUATIONS } from './environments.js'
import { LABEL, labelOf } from './labels.js'
import { closeTex, openMathIn } from './open-math.js'

const BEGIN = `\\\\begin\\{((?:${[...ENVIRONMENTS.keys()].join('|')})\\*?|${SUBEQUATIONS})\\}`
const BEGIN_LINE = new RegExp(`^${BEGIN}`)
const LABELLED = new RegExp(`^(?:${LABEL})\\s*([.,;:]?)$`)

/** A quote, list item, heading or code fence, which is never a lazy line. */
const BLOCK_START = /^\s*(?:>|(?:[-+*]|\d{1,9}[.)]|#{1,6})(?:\s|$)|```|~~~)/
/** A line that starts with words, or with Markdown that TeX has no use for. */
const PROSE =
  /^\s*(?:#|```|~~~|:::|\.\. |(?:[-+*>] |\d+\. |\*+)?(?:\p{L}+ )?\p{L}{3,}(?:[.,:*]|\s+\p{L}|\s*$))/u

/** `$$ … $$`, perhaps with `(label)` after it. */
export const dollarsBlock: BlockReader = {
  starts: '$',
  hint: /\$\$/,
  open(line, syntax) {
    if (!/^\$\$(?!\$)/.test(line) || !syntax.directive('math')) return undefined
    const closes = (text: string) => nextFence(new InlineText(text), 0) >= 0
    const read = (lines: string[]) => readDollars(lines, syntax.settings)
    return texBlock({ isClosed: closes(line.slice(2)), closes, closer: '$$', read }, syntax.settings)
  },
}

/** `\[ … \]`, perhaps with `(label)` after it. As in pandoc, it holds no blank line. */
export const bracketsBlock: BlockReader = {
  starts: '\\',
  hint: /\\\[/,
  open(line, syntax) {
    if (!line.startsWith('\\[') || !syntax.directive('math')) return undefined
    const closes = (text: string) => isBlank(text) || text.replaceAll('\\\\', '').includes('\\]')
    const read = (lines: string[]) => readBrackets(lines, syntax.settings)
    return texBlock({ isClosed: closes(line), closes, closer: '\\]', read }, syntax.settings)
  },
}

/** `\begin{align} … \end{align}` and the like. */
export const amsmathBlock: BlockReader = {
  starts: '\\',
  hint: new RegExp(BEGIN),
  open(line, syntax) {
    const name = BEGIN_LINE.exec(line)?.[1]
    if (!name || !syntax.directive('math')) return undefined
    const closes = (text: string) => text.replace(/\\[\\%]|%.*/g, ' ').includes(`\\end{${name}}`)
    const read = (lines: string[]) => readEnvironment(name, lines)
    return texBlock({ isClosed: closes(line), closes, closer: '', read }, syntax.settings)
  },
}

/** In the calls of these rules, `argument` is the Markdown that follows the display on its last line. */
type Call = Partial<BlockCall> | undefined

/** Takes apart a display whose delimiters have two characters each. The second stands at `close`. */
function splitDisplay(source: string, close: number, settings: Settings) {
  const text = source.slice(2, close).trim()
  const tail = source.slice(close + 2).trim()
  const labelled = LABELLED.exec(tail)
  const value = labelled && labelOf(labelled, settings)
  const call = value
    ? { text, argument: labelled[3] ?? '', options: [{ name: 'label', value, line: 0 }] }
    : { text, argument: tail }
  return { call, tail, hasLabel: Boolean(value), hasRemark: Boolean(labelled && !value) }
}

function readDollars(lines: string[], settings: Settings): Call {
  const inner = lines.with(0, lines[0]?.slice(2) ?? '')
  const last = inner.at(-1) ?? ''
  const fence = nextFence(new InlineText(last), 0)
  const source = lines.join('\n')
  const { call, tail, hasLabel, hasRemark } = splitDisplay(
    source,
    source.length - last.length + fence,
    settings,
  )
  if (hasLabel || (hasRemark && call.text)) return call

  // With nothing in brackets after them, dollars may be prose or a slip. A fence on a line of its own speaks for a display.
  const hasOwnLine = lines.length > 1 && (isBlank(inner[0] ?? '') || isBlank(last.slice(0, fence)))
  const hasBlankLine = lines.some(isBlank)
  if (!call.text || ((tail || hasBlankLine) && !hasOwnLine)) return undefined
  // Such a tail may be the start of the next display.
  if (tail.includes('$$') || (hasBlankLine && /^[^.,;:]/.test(tail))) return undefined
  return runsIntoProse(lines) ? undefined : call
}

function readBrackets(lines: string[], settings: Settings): Call {
  const source = lines.join('\n')
  const close = closingBracket(new InlineText(source), 0)
  if (close === undefined) return undefined
  const { call, tail, hasLabel, hasRemark } = splitDisplay(source, close, settings)
  // One line that goes on after its display is a paragraph, as are lines at whose end more math opens.
  const startsParagraph = lines.length === 1 ? tail && !hasLabel && !hasRemark : openMathIn(tail, settings)
  return call.text && !startsParagraph ? call : undefined
}

function readEnvironment(name: string, lines: string[]): Call {
  const opensAgain = lines.some((line, index) => index > 0 && line.trimStart().startsWith(`\\begin{${name}}`))
  if (opensAgain || (name !== SUBEQUATIONS && runsIntoProse(lines))) return undefined
  const source = lines.join('\n')
  const end = `\\end{${name}}`
  const close = source.lastIndexOf(end) + end.length
  const tail = source.slice(close).trim()
  return { text: source.slice(0, close), argument: tail.startsWith('%') ? '' : tail }
}

/** Whether prose follows a blank line, which shows that the display was never closed. */
export function runsIntoProse(lines: string[]): boolean {
  const blank = lines.findIndex(isBlank)
  return blank >= 0 && lines.slice(blank).some((line) => PROSE.test(line))
}

/** Whether a line may go on with a paragraph or a display though it lacks the markers of their quote or list item. */
export function isLazy(line: string): boolean {
  return !isBlank(line) && !BLOCK_START.test(line)
}

/** How one display is read. */
interface TexBlock {
  /** Whether it ends in its first line. */
  isClosed: boolean
  closes(line: string): boolean
  /** What ends it, once the environments in it are closed. */
  closer: string
  /** Decides whether the lines up to its end are a display. */
  read(lines: string[]): Call
}

function texBlock({ isClosed, closes, closer, read }: TexBlock, settings: Settings): BlockScanner<BlockCall> {
  const asMath = (call: Call): BlockCall | undefined => call && { name: 'math', spelling: 'tex', ...call }
  function belongsTo(paragraph: string): boolean {
    const opener = openMathIn(paragraph, settings)?.[0]
    // An escaped bracket in the prose above must not cost a display in dollars.
    return closer === '$$' ? opener === '$$' : opener !== undefined
  }
  /** While streaming, a display that has not ended is read as if it had. */
  function readOpen(lines: string[]): Call {
    if (!settings.streaming) return undefined
    const source = closeTex(lines.join('\n'))
    return source.length > 2 ? read(`${source}\n${closer}`.trimEnd().split('\n')) : {}
  }
  if (isClosed) return { belongsTo, finish: (lines) => asMath(read(lines)) }
  let followsBlank = false
  return {
    belongsTo,
    takesLazy: (line) => !followsBlank && isLazy(line),
    next(line) {
      followsBlank = isBlank(line)
      return closes(line) ? 'closes' : 'inside'
    },
    finish: (lines, closed) => asMath(closed ? read(lines) : readOpen(lines)),
  }
}
