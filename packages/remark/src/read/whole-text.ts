import type { Code, Effects, Point, State, TokenizeContext } from 'micromark-util-types'
import { InlineText } from '#core'
import { partial } from './tokens.js'

interface WholeText {
  readonly text: InlineText
  /** The last point that was asked for, and its index in the text. */
  point: Point
  index: number
}

const TEXT_START = { _index: 0, _bufferIndex: -1 } as Point

const texts = new WeakMap<TokenizeContext, WholeText>()

function between(context: TokenizeContext, start: Point, end: Point): string {
  return context.sliceSerialize({ start, end }).replace(/\r\n?/g, '\n')
}

/** All the text of the paragraph, heading or cell, and the index of the present point in it, once those are known. */
export function knownText(context: TokenizeContext): Pick<WholeText, 'text' | 'index'> | undefined {
  const known = texts.get(context)
  if (!known) return undefined
  const point = context.now()
  if (point.offset > known.point.offset) known.index += between(context, known.point, point).length
  known.point = point
  return known
}

/** Goes on with what `knownText` gives, and looks ahead for it first if need be. */
export function withWholeText(
  context: TokenizeContext,
  effects: Effects,
  next: (text: InlineText, index: number) => State,
): State {
  const known = knownText(context)
  if (known) return next(known.text, known.index)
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
      const text = new InlineText(between(context, TEXT_START, end))
      texts.set(context, { text, point, index: text.value.length - between(context, point, end).length })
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
    return withWholeText(context, effects, next)(code)
  }
}
