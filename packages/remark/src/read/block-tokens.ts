import type { Code, Effects, State } from 'micromark-util-types'
import type { BlockMatch } from '#core'
import { ALL, chunkChain, consumeInLine, consumeLineEnding, isLineEnding } from './tokens.js'

/**
 * Consumes a block whose extent is known, and hands the lines of its body to micromark as a document.
 * `cuts` has the number of characters of indent that each line had lost when it was matched.
 */
export function consumeBlock(
  effects: Effects,
  { call, length, body }: BlockMatch,
  cuts: readonly number[],
  ok: State,
): State {
  const enterChunk = chunkChain(effects, 'document')
  const firstOfBody = body[0]?.line ?? length
  let line = 0
  const bodyGoesOn = (code: Code) => isLineEnding(code) && line + 1 < firstOfBody + body.length
  effects.enter('markmoorDirective', { _markmoor: { directive: call } })
  return lineStart

  /**
   * At the start of any line of the block.
   *
   * ```markdown
   * > | .. note::
   *     ^
   * > |    Text.
   *     ^
   * ```
   */
  function lineStart(code: Code): State | undefined {
    const part = body[line - firstOfBody]
    if (!part) return consumeInLine(effects, ALL, lineEnd)(code)
    // The host looks past a prefix, and no other token, for the blank lines that make a list loose.
    return consumeInLine(effects, (cuts[line] ?? 0) + part.from, bodyLineStart, 'linePrefix')(code)
  }

  /**
   * After the indent of a line of the body.
   *
   * ```markdown
   *   | .. note::
   * > |    Text.
   *        ^
   * ```
   */
  function bodyLineStart(code: Code): State | undefined {
    if (code === null || (isLineEnding(code) && !bodyGoesOn(code))) return lineEnd(code)
    enterChunk()
    return bodyLineInside(code)
  }

  /**
   * In a line of the body. Each line but the last takes its line ending into the chunk.
   *
   * ```markdown
   *   | .. note::
   * > |    Text.
   *        ^^^^^^
   *   |    More.
   * ```
   */
  function bodyLineInside(code: Code): State | undefined {
    if (code !== null && !isLineEnding(code)) {
      effects.consume(code)
      return bodyLineInside
    }
    if (!bodyGoesOn(code)) {
      effects.exit('chunkDocument')
      return lineEnd(code)
    }
    effects.consume(code)
    effects.exit('chunkDocument')
    line++
    return lineStart
  }

  /**
   * At the end of the body, or of a line outside it.
   *
   * ```markdown
   * > | :::note
   *            ^
   * > | Text.
   *          ^
   * > | :::
   *        ^
   * ```
   */
  function lineEnd(code: Code): State | undefined {
    if (++line >= length) {
      effects.exit('markmoorDirective')
      return ok(code)
    }
    consumeLineEnding(effects, code)
    return lineStart
  }
}
