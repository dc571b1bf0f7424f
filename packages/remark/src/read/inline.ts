import type { Code, Construct, ConstructRecord, Effects, State, TokenizeContext } from 'micromark-util-types'
import { InlineText, inlineStartsOf, type RoleCall, readInline, suffixStartsIn } from '#core'
import type { ParseState } from './parse-state.js'
import { lineAt } from './source-lines.js'
import { suffixConstruct } from './suffix.js'
import { byStart, consumeInLine, consumeInline, consumeText, exitThen } from './tokens.js'
import { knownText, type WholeText, withWholeText } from './whole-text.js'

const BLANK_LINE = /(?:\r(?!\n)|\n)[ \t>]*[\r\n]|$/g

/** Our constructs within a line. */
export function inlineConstructs(parseState: ParseState): ConstructRecord {
  const { syntax, text } = parseState
  const starts = inlineStartsOf(syntax.inlineRules.filter(({ hint }) => hint.test(text)))
  const suffixStarts = suffixStartsIn(text, syntax.idSyntax)
  return byStart([
    [
      suffixStarts && parseState.hasEscapedIds ? `\\${suffixStarts}` : suffixStarts,
      suffixConstruct(parseState),
    ],
    [starts, roleConstruct(parseState)],
    [starts.includes('[') ? '!' : '', bangConstruct(parseState)],
  ])
}

/** Whether our inline markup starts the line at an offset. */
export function startsWithRole(parseState: ParseState, offset: number): boolean {
  const call = readInline(parseState.syntax, new InlineText(lineAt(parseState.text, offset)[0]), 0)
  return call !== undefined && parseState.takes(call)
}

function roleConstruct(parseState: ParseState): Construct {
  const { syntax, text: source } = parseState
  // Most paragraphs have none of our markup, which a look at the source shows without a second pass over them.
  let near = { start: 0, end: 0, starts: '' }
  function mayStartHere(this: TokenizeContext): boolean {
    const { offset } = this.now()
    if (offset < near.start || offset >= near.end) {
      BLANK_LINE.lastIndex = offset
      const end = BLANK_LINE.exec(source)?.index ?? source.length
      const piece = source.slice(Math.max(0, offset - 1), end)
      near = {
        start: offset,
        end,
        starts: inlineStartsOf(syntax.inlineRules.filter(({ hint }) => hint.test(piece))),
      }
    }
    return near.starts.includes(source.charAt(offset)) && othersAllow(this, source.charCodeAt(offset))
  }

  /** The markup that becomes a node here. Markup with an unknown name is noted for a later message. */
  function callAt(context: TokenizeContext, { text, index }: WholeText): RoleCall | undefined {
    const call = readInline(syntax, text, index)
    if (!call || parseState.takes(call)) return call
    const point = context.now()
    parseState.unknown.set(point.offset, { call, point })
    return undefined
  }

  return {
    name: 'markmoorRole',
    // Each stop in vain splits the text, and micromark joins the pieces in quadratic time.
    previous() {
      if (!mayStartHere.call(this)) return false
      const known = knownText(this)
      return !known || callAt(this, known) !== undefined
    },
    tokenize(effects, ok, nok) {
      const context = this
      return start

      /**
       * At a character with which one of our inline rules starts.
       *
       * ```markdown
       * > | H:sub[2]O
       *      ^
       * ```
       */
      function start(code: Code): State | undefined {
        // micromark asks `previous` only whether to stop at a character, and may have stopped for another construct.
        if (!mayStartHere.call(context)) return nok(code)
        return withWholeText(context, effects, source, read)(code)
      }

      /** Chooses the state that follows `start`, at the same character, once all of the text is known. */
      function read(whole: WholeText): State {
        const call = callAt(context, whole)
        return call ? consumeRole(effects, parseState, call, whole.isCell, ok) : nok
      }
    },
  }
}

/** Takes a `!` before our markup as text. micromark would take the `[` with it, even where no image follows. */
function bangConstruct(parseState: ParseState): Construct {
  const { syntax, text: source } = parseState
  return {
    name: 'markmoorBang',
    tokenize(effects, ok, nok) {
      if (source[this.now().offset + 1] !== '[') return nok
      return withWholeText(this, effects, source, ({ text, index }) => {
        const call = readInline(syntax, text, index + 1)
        const close = text.bracketAt(index + 1)?.close
        const isImage = close !== undefined && /[([]/.test(text.value.charAt(close + 1))
        return call && parseState.takes(call) && !isImage ? consumeInLine(effects, 1, ok, 'data') : nok
      })
    },
  }
}

/** Once one construct wants a character, micromark tries them all, as at the second backtick of a run. */
function othersAllow(context: TokenizeContext, code: number): boolean {
  return [context.parser.constructs.text[code] ?? []]
    .flat()
    .every(
      ({ name, previous }) =>
        name?.startsWith('markmoor') || (previous?.call(context, context.previous) ?? true),
    )
}

function consumeRole(
  effects: Effects,
  { syntax }: ParseState,
  read: RoleCall,
  isCell: boolean,
  ok: State,
): State {
  const asWritten = (part: string) => (isCell ? part.replaceAll('|', '\\|') : part)
  const call = { ...read, source: asWritten(read.source) }
  const { labelStart, source } = call
  const text = asWritten(call.text)
  const role = syntax.role(call.name)
  const hasLabel = labelStart !== undefined && role !== undefined && role.content !== 'verbatim'
  const end = exitThen(effects, 'markmoorRole', ok)
  effects.enter('markmoorRole', { _markmoor: { role: call, hasLabel } })
  if (!hasLabel) return consumeText(effects, source.length, end)
  // :sub[2]{.small}
  //       ^^^^^^^^^
  const afterLabel = consumeText(effects, source.length - labelStart - text.length, end)
  // :sub[2]{.small}
  //      ^
  const label = consumeInline(effects, text.length, afterLabel)
  // :sub[2]{.small}
  // ^^^^^
  return consumeText(effects, labelStart, label)
}
