// Math that opens in the middle of a line may go on in lines that a host takes for a list or an underline.
// Such lines are read here, and handed back as the text of one paragraph.
import { type BlockReader, type Directive, defineDirective, h, isBlank, type Settings } from '#core'
import { isLazy, runsIntoProse } from './block-rules.js'
import { CLOSERS, closeTex, openMathIn, unsettledMath } from './open-math.js'

/** The name of the directive that such a paragraph calls. */
export const MATH_PARAGRAPH = 'math paragraph'

/** How many lines the math may take. Each line has all before it read again. */
const MOST_LINES = 100

/** A heading, a fence or a table's second row, which TeX has no use for. */
const NO_TEX = /^\s*(?:#|```|~~~|:::)|^(?=.*-)(?=.*\|)[-:|\s]*$/
/** A list item, a quote, a tag, a rule or an underline, at which a host ends a paragraph. */
const INTERRUPTS = /^(?:(?:[-+*]|\d{1,9}[.)])(?:\s|$)|[<>]|[-=*_ ]+$)/

/** The lines from one in which math opens to the one in which it closes. */
export function mathParagraph({ brackets }: Settings): BlockReader {
  return {
    // An opening bracket counts if it is the last of its line.
    hint: brackets ? /[^\s>][ \t]*\$\$|\\[([](?:(?!\\[()[\]]).)*$/m : /[^\s>][ \t]*\$\$/,
    holdsBack: unsettledMath,
    open(line, syntax) {
      const { settings } = syntax
      const opener = syntax.role('math') && openMathIn(line, settings)?.[0]
      if (!opener) return undefined
      const read = [line]
      let hasEnded = false
      return {
        takesLazy: (further) => !isBlank(read.at(-1) ?? '') && isLazy(further),
        belongsTo: (paragraph) => openMathIn(paragraph, settings) !== undefined,
        next(further) {
          // Dollars right before a blank line are the end of some prose.
          const takesBlank = opener === '$$' && read.length > 1
          hasEnded =
            (isBlank(further) && !takesBlank) || NO_TEX.test(further) || read.push(further) > MOST_LINES
          if (hasEnded) return 'outside'
          return /\$\$|\\[)\]]/.test(further) && !openMathIn(read.join('\n'), settings) ? 'closes' : 'inside'
        },
        finish(scanned, closed) {
          const lines = scanned.map((each) => each.trimStart())
          const text = closed ? textOfClosed(lines, settings) : !hasEnded && textOfOpen(lines, settings)
          return text ? { name: MATH_PARAGRAPH, spelling: 'tex', text } : undefined
        },
      }
    },
  }
}

/** Nothing, where the host would read the same paragraph. */
function textOfClosed(lines: string[], settings: Settings): string | undefined {
  // Where `$$` within a line is text, it matters only that its closer opens no display.
  const isText = !settings.dollars && openMathIn(lines[0] ?? '', settings)?.[0] === '$$'
  const closesAtStart = lines.at(-1)?.startsWith('$$')
  if (lines.includes('')) {
    // Dollars right after a blank line are the start of the next display.
    const isDisplay = closesAtStart && lines.at(-2) !== '' && !runsIntoProse(lines)
    return isDisplay ? lines.filter(Boolean).join('\n') : undefined
  }
  if (isText && !closesAtStart) return undefined
  return lines.slice(1).some((line) => INTERRUPTS.test(line)) ? lines.join('\n') : undefined
}

/** While streaming, the paragraph with its math closed. */
function textOfOpen(lines: string[], settings: Settings): string | undefined {
  if (!settings.streaming || runsIntoProse(lines)) return undefined
  const text = lines.filter(Boolean).join('\n')
  const { 0: opener = '', index = 0 } = openMathIn(text, settings) ?? {}
  if (opener === '$$' && !settings.dollars) return undefined
  const tex = closeTex(text.slice(index + opener.length))
  return text.slice(0, index) + (tex && `${opener}${tex}\n${CLOSERS[opener]}`)
}

/** Shows such a paragraph. */
export const paragraphDirective: Directive = defineDirective({
  body: 'verbatim',
  substitute: false,
  run: ({ body }, { line, parseInline }) => h('p', {}, parseInline(body.trimEnd(), { line })),
})
