import type { Construct, ConstructRecord, Effects, State, TokenizeContext } from 'micromark-util-types'
import { InlineText, inlineStartCodes, type RoleCall, readHeadingSuffix, SUFFIX_STARTS } from '#core'
import type { Reading } from './reading.js'
import { lineAt } from './source-lines.js'
import { byStart, consumeInline, consumeText } from './tokens.js'
import { withWholeText } from './whole-text.js'

const BLANK_LINE = /(?:\r\n?|\n)[ \t>]*[\r\n]|$/g
const ATX_START = /^[^#]{0,200}#{1,6}[ \t]/
const SETEXT_UNDERLINE = /^[ \t>]*(?:=+|-+)[ \t]*$/
const SUFFIX_END = /[}>)][ \t#]*$/

/** Our constructs within a line. */
export function inlineConstructs(reading: Reading): ConstructRecord {
  const { syntax, text } = reading
  const starts = String.fromCharCode(
    ...inlineStartCodes(syntax.inlineRules.filter(({ hint }) => hint.test(text))),
  )
  return byStart([
    [syntax.idSyntax.length > 0 ? SUFFIX_STARTS : '', suffixConstruct(reading)],
    [starts, roleConstruct(reading)],
  ])
}

/** Whether our inline markup starts the line at an offset. */
export function startsWithRole(reading: Reading, offset: number): boolean {
  const call = reading.syntax.readInline(new InlineText(lineAt(reading.text, offset)[0]), 0)
  return call !== undefined && reading.takes(call)
}

function roleConstruct(reading: Reading): Construct {
  const { syntax, text: source } = reading
  // Most paragraphs have none of our markup, which a look at the source shows without a second pass over them.
  let near = { start: 0, end: 0, starts: new Set<number>() }
  return {
    name: 'markmoorRole',
    previous() {
      const { offset } = this.now()
      if (offset < near.start || offset >= near.end) {
        BLANK_LINE.lastIndex = offset
        const end = BLANK_LINE.exec(source)?.index ?? source.length
        const piece = source.slice(Math.max(0, offset - 1), end)
        near = {
          start: offset,
          end,
          starts: inlineStartCodes(syntax.inlineRules.filter(({ hint }) => hint.test(piece))),
        }
      }
      const code = source.charCodeAt(offset)
      return near.starts.has(code) && othersAllow(this, code)
    },
    tokenize(effects, ok, nok) {
      if (!this.currentConstruct?.previous?.call(this, this.previous)) return nok
      return withWholeText(this, effects, (text, index) => {
        const call = syntax.readInline(text, index)
        if (!call) return nok
        if (reading.takes(call)) return consumeRole(effects, reading, call, ok)
        const point = this.now()
        reading.unknown.set(point.offset, { call, point })
        return nok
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

function consumeRole(effects: Effects, { syntax }: Reading, call: RoleCall, ok: State): State {
  const { labelStart, source, text } = call
  const role = syntax.role(call.name)
  const hasLabel = labelStart !== undefined && role !== undefined && role.content !== 'verbatim'
  const end: State = (code) => {
    effects.exit('markmoorRole')
    return ok(code)
  }
  effects.enter('markmoorRole', { _markmoor: { role: call, hasLabel } })
  if (!hasLabel) return consumeText(effects, source.length, end)
  const rest = consumeText(effects, source.length - labelStart - text.length, end)
  return consumeText(effects, labelStart, consumeInline(effects, text.length, rest))
}

function suffixConstruct({ syntax, text: source }: Reading): Construct {
  let last = { line: 0, mayHaveSuffix: false }
  let read: { text?: InlineText; suffix?: ReturnType<typeof readHeadingSuffix> } = {}
  return {
    name: 'markmoorSuffix',
    // A text's tokenizer is not told that it is a heading's, but the source shows it.
    previous() {
      const { line, column, offset } = this.now()
      if (line !== last.line) {
        const [whole, next] = lineAt(source, offset - column + 1)
        const isHeading = ATX_START.test(whole) || SETEXT_UNDERLINE.test(lineAt(source, next)[0])
        last = { line, mayHaveSuffix: isHeading && SUFFIX_END.test(whole.slice(-80)) }
      }
      return last.mayHaveSuffix
    },
    tokenize(effects, ok, nok) {
      if (!this.currentConstruct?.previous?.call(this, this.previous)) return nok
      return withWholeText(this, effects, (text, index) => {
        const heading = text.value.trimEnd()
        if (read.text !== text) read = { text, suffix: readHeadingSuffix(heading, syntax.idSyntax) }
        const { suffix } = read
        if (!suffix || index + suffix.source.length !== heading.length) return nok
        effects.enter('markmoorSuffix', { _markmoor: { suffix } })
        return consumeText(effects, text.value.length - index, (code) => {
          effects.exit('markmoorSuffix')
          return ok(code)
        })
      })
    },
  }
}
