import type { Code, Effects, Point, State, TokenizeContext } from 'micromark-util-types'
import { InlineText } from '#core'
import { partial } from './tokens.js'

/** All the text of a paragraph, heading or cell. */
export interface WholeText {
  readonly text: InlineText
  /** As in markdown-it, a cell's text has lost the backslashes before its pipes. */
  readonly isCell: boolean
  /** The last point that was asked for, and its index in the text. */
  point: Point
  index: number
}

// micromark does not say what a text is part of, but only a cell has a pipe beside it.
const PIPE_BEFORE = /(?<=\|[ \t]*)/y
const PIPE_AFTER = /[ \t]*\|/y

const TEXT_START = { _index: 0, _bufferIndex: -1 } as Point

const texts = new WeakMap<TokenizeContext, WholeText>()

function between(context: TokenizeContext, start: Point, end: Point, isCell: boolean): string {
  const written = context.sliceSerialize({ start, end }).replace(/\r\n?/g, '\n')
  return isCell ? written.replaceAll('\\|', '|') : written
}

function fitsAt(expression: RegExp, source: string, { offset }: Point): boolean {
  expression.lastIndex = offset
  return expression.test(source)
}

/** The text around the present point, once that is known. */
export function knownText(context: TokenizeContext): WholeText | undefined {
  const known = texts.get(context)
  if (!known) return undefined
  const point = context.now()
  if (point.offset > known.point.offset)
    known.index += between(context, known.point, point, known.isCell).length
  known.point = point
  return known
}

/** Goes on with what `knownText` gives, and looks ahead for it first if need be. `source` is all that is being parsed. */
export function withWholeText(
  context: TokenizeContext,
  effects: Effects,
  source: string,
  next: (whole: WholeText) => State,
): State {
  const known = knownText(context)
  if (known) return next(known)
  const point = context.now()
  const toEnd = partial((inner, ok) => {
    inner.enter('markmoorData')
    return inside

    /**
     * In the rest of the text, looking ahead for its end.
     *
     * ```markdown
     * > | H:sub[2]O is
     *      ^^^^^^^^^^^^
     * > | water.
     *     ^^^^^^^
     * ```
     */
    function inside(code: Code): State | undefined {
      if (code !== null) {
        inner.consume(code)
        return inside
      }
      const { end } = inner.exit('markmoorData')
      const start = context.events[0]?.[1].start ?? point
      const isCell = fitsAt(PIPE_BEFORE, source, start) || fitsAt(PIPE_AFTER, source, end)
      const text = new InlineText(between(context, TEXT_START, end, isCell))
      const index = text.value.length - between(context, point, end, isCell).length
      texts.set(context, { text, isCell, point, index })
      return ok(code)
    }
  })
  return effects.check(toEnd, backAtStart)

  /**
   * Back where the look ahead began, with the text known.
   *
   * ```markdown
   * > | H:sub[2]O is
   *      ^
   * ```
   */
  function backAtStart(code: Code): State | undefined {
    return withWholeText(context, effects, source, next)(code)
  }
}
