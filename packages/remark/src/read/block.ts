import { normalizeIdentifier } from 'micromark-util-normalize-identifier'
import { subtokenize } from 'micromark-util-subtokenize'
import type { Code, Construct, State, TokenizeContext } from 'micromark-util-types'
import { type BlockMatch, type BlockRule, type BlockScanner, targetDirective, tooDeep } from '#core'
import { type Scan, scanLines, scanSource } from './block-scan.js'
import { consumeBlock } from './block-tokens.js'
import type { ParseState } from './parse-state.js'
import { lineAt, sourceLinesBelow } from './source-lines.js'
import { consumeInLine, partial } from './tokens.js'

/** How many characters of a paragraph a scanner sees, so that a long one is not read again at each line. */
const LOOK_BACK = 2000

/** A look ahead that always succeeds. micromark wants a construct to have consumed something. */
const firstCharacter = /* @__PURE__ */ partial((effects, ok) => consumeInLine(effects, 1, ok))

/** The construct of a block rule. It scans the block first, and then consumes it, knowing where its body is. */
export function blockConstruct(rule: BlockRule, parseState: ParseState): Construct {
  const { text, syntax } = parseState
  return {
    name: 'markmoorDirective',
    concrete: true,
    tokenize(effects, ok, nok) {
      const context = this
      let scanner: BlockScanner
      let scan: Scan
      return start

      /**
       * At a character with which the rule's blocks start.
       *
       * ```markdown
       * > | :::note
       *     ^
       *   | Text.
       *   | :::
       * ```
       */
      function start(code: Code): State | undefined {
        const point = context.now()
        const [head] = lineAt(text, point.offset)
        const open = () => syntax.openBlock(head, Boolean(context.interrupt), [rule])
        const opened = open()
        if (!opened) return nok(code)
        if (opened.tentative) {
          const second = open() as BlockScanner
          const trial = { ...second, ...parseState.scans.bound(second) }
          const { lines, closed } = scanSource(text, trial, head, point)
          if (!trial.finish(lines, closed)) return nok(code)
        }
        // When a paragraph asks whether this line ends it, the rest of the block does not matter.
        if (context.interrupt)
          return (
            opened.belongsTo?.(paragraphAbove(context, text)) ? nok : effects.check(firstCharacter, ok)
          )(code)

        scanner = opened
        scan = { lines: [head], cuts: [0], closed: false }
        if (!scanner.next) return afterScan(code)
        // Outside all quotes, lists and directives, the source has the lines just as micromark would give them.
        if (point.column === 1 && parseState.depth === 0) {
          scan = scanSource(text, scanner, head, point)
          return afterScan(code)
        }
        const linesBelow = rule.indented ? sourceLinesBelow(text, point) : undefined
        return effects.check(scanLines(text, scanner, scan, linesBelow), afterScan)(code)
      }

      /**
       * Back at the block's start, with all its lines known.
       *
       * ```markdown
       * > | :::note
       *     ^
       *   | Text.
       *   | :::
       * ```
       */
      function afterScan(code: Code): State | undefined {
        const match = scanner.finish(scan.lines, scan.closed)
        if (!match) return nok(code)
        const { nesting } = syntax.settings.limits
        const kept = parseState.depth < nesting ? match : tooDeep(match, scan.lines, nesting)
        noteDefinitions(context, parseState, kept)
        return consumeBlock(effects, kept, scan.cuts, ok)(code)
      }
    },
    // A body is tokenized at once, so that its link definitions are known before any text is read.
    resolve(events, { parser }) {
      // Whether a line is a lazy continuation is one question outside the body and another inside it.
      const { lazy } = parser
      parser.lazy = {}
      parseState.depth++
      subtokenize(events)
      parseState.depth--
      parser.lazy = lazy
      return events
    },
  }
}

/** Whether the present line ends something that the paragraph above has begun, such as a display, by one of some rules. */
export function endsParagraphMarkup(
  context: TokenizeContext,
  { text, syntax }: ParseState,
  rules: readonly BlockRule[],
): boolean {
  const scanner = context.interrupt
    ? syntax.openBlock(lineAt(text, context.now().offset)[0], true, rules)
    : undefined
  return scanner?.belongsTo?.(paragraphAbove(context, text)) ?? false
}

/** The end of the paragraph that the present line would interrupt. */
function paragraphAbove(context: TokenizeContext, text: string): string {
  const { offset } = context.now()
  const limit = Math.max(0, offset - LOOK_BACK)
  const first = context.events.findLast(
    ([, { type, start }]) => type === 'content' || start.offset < limit,
  )?.[1]
  return text.slice(Math.max(limit, first?.start.offset ?? offset), offset)
}

function noteDefinitions({ parser }: TokenizeContext, parseState: ParseState, { call }: BlockMatch): void {
  const directive = parseState.syntax.directive(call.name)
  if (directive === targetDirective) parser.defined.push(normalizeIdentifier(call.argument))
  else if (directive?.declare) parseState.takesUnknownRoles = true
}
