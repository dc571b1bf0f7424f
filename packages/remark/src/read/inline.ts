import type { Construct, ConstructRecord, Effects, State, TokenizeContext } from 'micromark-util-types'
import { InlineText, inlineStartCodes, type RoleCall, SUFFIX_STARTS } from '#core'
import type { ParseState } from './parse-state.js'
import { lineAt } from './source-lines.js'
import { suffixConstruct } from './suffix.js'
import { byStart, consumeInline, consumeText } from './tokens.js'
import { withWholeText } from './whole-text.js'

const BLANK_LINE = /(?:\r(?!\n)|\n)[ \t>]*[\r\n]|$/g

/** Our constructs within a line. */
export function inlineConstructs(parseState: ParseState): ConstructRecord {
  const { syntax, text } = parseState
  const starts = String.fromCharCode(
    ...inlineStartCodes(syntax.inlineRules.filter(({ hint }) => hint.test(text))),
  )
  const suffixStarts = parseState.hasEscapedIds ? `\\${SUFFIX_STARTS}` : SUFFIX_STARTS
  return byStart([
    [syntax.idSyntax.length > 0 ? suffixStarts : '', suffixConstruct(parseState)],
    [starts, roleConstruct(parseState)],
  ])
}

/** Whether our inline markup starts the line at an offset. */
export function startsWithRole(parseState: ParseState, offset: number): boolean {
  const call = parseState.syntax.readInline(new InlineText(lineAt(parseState.text, offset)[0]), 0)
  return call !== undefined && parseState.takes(call)
}

function roleConstruct(parseState: ParseState): Construct {
  const { syntax, text: source } = parseState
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
        if (parseState.takes(call)) return consumeRole(effects, parseState, call, ok)
        const point = this.now()
        parseState.unknown.set(point.offset, { call, point })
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

function consumeRole(effects: Effects, { syntax }: ParseState, call: RoleCall, ok: State): State {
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
