import { normalizeIdentifier } from 'micromark-util-normalize-identifier'
import { subtokenize } from 'micromark-util-subtokenize'
import type { Construct, Effects, Point, State, TokenizeContext } from 'micromark-util-types'
import {
  type BlockMatch,
  type BlockRule,
  type BlockScanner,
  indentLength,
  indentOf,
  isBlank,
  targetDirective,
  tooDeep,
} from '#core'
import type { ParseState } from './parse-state.js'
import { lineAt, sourceLinesBelow } from './source-lines.js'
import { chunkChain, consumeData, consumeInLine, consumeLineEnding, isLineEnding, partial } from './tokens.js'

const WHOLE_LINE = Number.POSITIVE_INFINITY
/** How many characters of a paragraph a scanner sees, so that a long one is not read again at each line. */
const LOOK_BACK = 2000

/** The lines that a scanner has taken. */
interface Scan {
  lines: string[]
  /** How many characters of indent each line has lost. */
  cuts: number[]
  closed: boolean
}

/** The construct of a block rule. It scans the block first, and then consumes it, knowing where its body is. */
export function blockConstruct(rule: BlockRule, parseState: ParseState): Construct {
  return {
    name: 'markmoorDirective',
    concrete: true,
    tokenize(effects, ok, nok) {
      const start = this.now()
      const [head] = lineAt(parseState.text, start.offset)
      const open = () => parseState.syntax.openBlock(head, Boolean(this.interrupt), [rule])
      const scanner = open()
      if (!scanner || (scanner.tentative && !willMatch(parseState, open() as BlockScanner, head, start)))
        return nok
      if (this.interrupt && scanner.belongsTo?.(paragraphAbove(this, parseState.text))) return nok
      if (this.interrupt)
        return effects.check(
          partial((inner, done) => consumeData(inner, 1, () => done)),
          ok,
        )

      const scan: Scan = { lines: [head], cuts: [0], closed: false }
      const consume: State = (code) => {
        const match = scanner.finish(scan.lines, scan.closed)
        if (!match) return nok(code)
        const { nesting } = parseState.syntax.settings.limits
        const kept = parseState.depth < nesting ? match : tooDeep(match, scan.lines, nesting)
        noteDefinitions(this, parseState, kept)
        return consumeBlock(effects, kept, scan.cuts, ok)(code)
      }
      const ahead = rule.indented ? sourceLinesBelow(parseState.text, start) : undefined
      return scanner.next ? effects.check(scanLines(parseState.text, scanner, scan, ahead), consume) : consume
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

/** The end of the paragraph that the present line would interrupt. */
function paragraphAbove(context: TokenizeContext, text: string): string {
  const { offset } = context.now()
  const limit = Math.max(0, offset - LOOK_BACK)
  const first = context.events.findLast(
    ([, { type, start }]) => type === 'content' || start.offset < limit,
  )?.[1]
  return text.slice(Math.max(limit, first?.start.offset ?? offset), offset)
}

function willMatch({ text, scans }: ParseState, opened: BlockScanner, head: string, start: Point): boolean {
  const scanner = scans.bound(opened)
  const lines = [head]
  let verdict: string | undefined
  for (const line of sourceLinesBelow(text, start, opened.takesLazy)) {
    verdict = scanner.next?.(line) ?? 'outside'
    if (verdict !== 'outside') lines.push(line)
    if (verdict !== 'inside') break
  }
  return scanner.finish(lines, verdict === 'closes') !== undefined
}

function scanLines(
  text: string,
  scanner: BlockScanner,
  scan: Scan,
  ahead: Iterator<string, undefined> | undefined,
): Construct {
  return partial(function (effects, done) {
    const prefix = this.events.at(-1)?.[1]
    // micromark keeps a quote or list item open over a lazy line only while a token spans that line.
    effects.enter('markmoorDirective')
    const ok: State = (code) => {
      effects.exit('markmoorDirective')
      return done(code)
    }
    const indent = prefix?.type === 'linePrefix' ? this.sliceSerialize(prefix, true).length : 0
    const afterLine: State = (code) => {
      const next = ahead && (ahead.next().value ?? '.')
      const isOutdented = next !== undefined && !isBlank(next) && indentOf(next) === 0
      return code === null || scan.closed || isOutdented
        ? ok(code)
        : consumeLineEnding(effects, lineStart)(code)
    }
    const lineStart: State = (code) => {
      const isLazy = this.parser.lazy[this.now().line]
      if (code === null || (isLazy && !scanner.takesLazy?.(lineAt(text, this.now().offset)[0])))
        return ok(code)
      return consumeInLine(
        effects,
        WHOLE_LINE,
        () => effects.enter('markmoorData'),
        (_, token) => {
          const whole = token ? this.sliceSerialize(effects.exit('markmoorData')) : ''
          const cut = indentLength(whole, indent)
          const verdict = scanner.next?.(whole.slice(cut))
          if (verdict === 'outside') return ok
          scan.lines.push(whole.slice(cut))
          scan.cuts.push(cut)
          scan.closed = verdict === 'closes'
          return afterLine
        },
      )(code)
    }
    return consumeData(effects, WHOLE_LINE, () => afterLine)
  })
}

function noteDefinitions({ parser }: TokenizeContext, parseState: ParseState, { call }: BlockMatch): void {
  const directive = parseState.syntax.directive(call.name)
  if (directive ? directive === targetDirective : call.name === 'target')
    parser.defined.push(normalizeIdentifier(call.argument))
  else if (directive?.declare) parseState.takesUnknownRoles = true
}

function consumeBlock(
  effects: Effects,
  { call, length, body }: BlockMatch,
  cuts: number[],
  ok: State,
): State {
  const enterChunk = chunkChain(effects, 'document')
  const firstOfBody = body[0]?.line ?? length
  const afterLine = (index: number): State => {
    if (index + 1 < length) return consumeLineEnding(effects, (code) => line(index + 1)(code))
    effects.exit('markmoorDirective')
    return ok
  }
  const chunk = (index: number): State =>
    consumeInLine(effects, WHOLE_LINE, enterChunk, (_, token) => (code) => {
      const goesOn = index + 1 < firstOfBody + body.length && isLineEnding(code)
      if (goesOn && !token) enterChunk()
      if (goesOn) effects.consume(code)
      if (goesOn || token) effects.exit('chunkDocument')
      return goesOn ? line(index + 1) : afterLine(index)(code)
    })
  const line = (index: number): State => {
    const part = body[index - firstOfBody]
    if (!part) return consumeData(effects, WHOLE_LINE, () => afterLine(index))
    // The host looks past a prefix, and no other token, for the blank lines that make a list loose.
    return consumeData(effects, (cuts[index] ?? 0) + part.from, () => chunk(index), 'linePrefix')
  }
  effects.enter('markmoorDirective', { _markmoor: { directive: call } })
  return line(0)
}
