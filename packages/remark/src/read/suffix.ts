import type { Code, Construct, State, TokenizeContext } from 'micromark-util-types'
import { type HeadingSuffix, type InlineText, readHeadingSuffix } from '#core'
import type { ParseState } from './parse-state.js'
import { lineAt } from './source-lines.js'
import { consumeText, exitThen } from './tokens.js'
import { type WholeText, withWholeText } from './whole-text.js'

const ATX_START = /^[^#]{0,200}#{1,6}[ \t]/
const SETEXT_UNDERLINE = /^[ \t>]*(?:=+|-+)[ \t]*$/
const SUFFIX_END = /[}>)][ \t#]*$/

/** Reads the id, classes or attributes at the end of a heading. */
export function suffixConstruct(parseState: ParseState): Construct {
  const source = parseState.text
  let last = { line: 0, mayHaveSuffix: false }
  let known: { text?: InlineText; suffix?: HeadingSuffix | undefined } = {}
  // A text's tokenizer is not told that it is a heading's, but the source shows it.
  function mayStartHere(this: TokenizeContext): boolean {
    const { line, column, offset } = this.now()
    if (line !== last.line) {
      const [whole, next] = lineAt(source, offset - column + 1)
      const isHeading = ATX_START.test(whole) || SETEXT_UNDERLINE.test(lineAt(source, next)[0])
      last = { line, mayHaveSuffix: isHeading && SUFFIX_END.test(whole.slice(-80)) }
    }
    return last.mayHaveSuffix
  }
  return {
    name: 'markmoorSuffix',
    previous: mayStartHere,
    tokenize(effects, ok, nok) {
      const context = this
      return start

      /**
       * At a character with which a suffix may start.
       *
       * ```markdown
       * > | ## Setup {#install}
       *              ^
       * ```
       */
      function start(code: Code): State | undefined {
        if (!mayStartHere.call(context)) return nok(code)
        return withWholeText(context, effects, parseState.text, read)(code)
      }

      /** Chooses the state that follows `start`, at the same character, once all of the heading is known. */
      function read({ text, index }: WholeText): State {
        const heading = text.value.trimEnd()
        if (known.text !== text) known = { text, suffix: readSuffix(heading, parseState) }
        const { suffix } = known
        if (!suffix || index + suffix.source.length !== heading.length) return nok
        effects.enter('markmoorSuffix', { _markmoor: { suffix } })
        return consumeText(effects, text.value.length - index, exitThen(effects, 'markmoorSuffix', ok))
      }
    },
  }
}

function readSuffix(heading: string, { syntax, hasEscapedIds }: ParseState): HeadingSuffix | undefined {
  const at = hasEscapedIds ? heading.lastIndexOf('\\{#') : -1
  const braces = heading.slice(at + 1).replace(/\\\}$/, '}')
  const suffix = at >= 0 ? readHeadingSuffix(braces, syntax.idSyntax) : undefined
  return suffix?.source === braces
    ? { ...suffix, source: heading.slice(at) }
    : readHeadingSuffix(heading, syntax.idSyntax, syntax.headingReader)
}
