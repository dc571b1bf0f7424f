import type { Code, Construct, Effects, State, Token } from 'micromark-util-types'
import type { Markup } from '../nodes.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    markmoorData: 'markmoorData'
    markmoorDirective: 'markmoorDirective'
    markmoorRole: 'markmoorRole'
    markmoorSuffix: 'markmoorSuffix'
  }

  interface Token {
    _markmoor?: Markup
  }
}

/** The count that takes all that is left. */
export const ALL: number = Infinity

const TAB = -2
const VIRTUAL_SPACE = -1

/** Whether a code is one of micromark's three line endings. */
export function isLineEnding(code: Code): boolean {
  return code !== null && code < TAB
}

/** A construct for looking ahead from within another. */
export function partial(tokenize: Construct['tokenize']): Construct {
  return { partial: true, tokenize }
}

/** Constructs by the characters with which they start. */
export function byStart(
  entries: readonly [starts: string, construct: Construct][],
): Record<number, Construct[]> {
  const table: Record<number, Construct[]> = {}
  for (const [starts, construct] of entries) {
    for (const code of new Set(starts.split('').map((start) => start.charCodeAt(0)))) {
      table[code] = [...(table[code] ?? []), construct]
    }
  }
  return table
}

/** Consumes a fixed number of the text's characters. micromark pads a tab with virtual spaces, which do not count. */
interface Countdown {
  allows(code: Code): boolean
  consume(code: Code): void
}

function countDown(effects: Effects, count: number): Countdown {
  let left = count
  let isInTab = false
  const isPadding = (code: Code) => isInTab && code === VIRTUAL_SPACE
  return {
    allows: (code) => code !== null && (left > 0 || isPadding(code)),
    consume(code) {
      if (!isPadding(code)) {
        left--
        isInTab = code === TAB
      }
      effects.consume(code)
    },
  }
}

/**
 * The state after a construct's last character, which closes its token.
 *
 * ```markdown
 * > | H:sub[2]O
 *             ^
 * ```
 */
export function exitThen(effects: Effects, type: Token['type'], ok: State): State {
  return function after(code) {
    effects.exit(type)
    return ok(code)
  }
}

/** Consumes a line ending, in a token of its own. */
export function consumeLineEnding(effects: Effects, code: Code): void {
  effects.enter('lineEnding')
  effects.consume(code)
  effects.exit('lineEnding')
}

/** Consumes up to `count` characters of one line, as text that the host does not look into. */
export function consumeInLine(
  effects: Effects,
  count: number,
  ok: State,
  type: Token['type'] = 'markmoorData',
): State {
  return consumeData(effects, count, ok, type, false)
}

/** Consumes `count` characters over any number of lines, as text that the host does not look into. */
export function consumeText(effects: Effects, count: number, ok: State): State {
  return consumeData(effects, count, ok, 'markmoorData', true)
}

function consumeData(
  effects: Effects,
  count: number,
  ok: State,
  type: Token['type'],
  spansLines: boolean,
): State {
  const countdown = countDown(effects, count)
  return between

  /**
   * Before or after a line's share of the text. No token is opened for an empty share.
   *
   * ```markdown
   * > | a :kbd:`Ctrl
   *       ^         ^
   * > | C` b
   *     ^ ^
   * ```
   */
  function between(code: Code): State | undefined {
    if (!countdown.allows(code) || (isLineEnding(code) && !spansLines)) return ok(code)
    if (!isLineEnding(code)) {
      effects.enter(type)
      return inside(code)
    }
    effects.enter('lineEnding')
    countdown.consume(code)
    effects.exit('lineEnding')
    return between
  }

  /**
   * In a line's share of the text.
   *
   * ```markdown
   * > | a :kbd:`Ctrl
   *       ^^^^^^^^^^
   *   | C` b
   * ```
   */
  function inside(code: Code): State | undefined {
    if (!countdown.allows(code) || isLineEnding(code)) {
      effects.exit(type)
      return between(code)
    }
    countdown.consume(code)
    return inside
  }
}

/** Opens the tokens through which micromark hands lines to another tokenizer. Each token links to the last. */
export function chunkChain(effects: Effects, contentType: 'document' | 'text'): () => void {
  let previous: Token | undefined
  return () => {
    const type = contentType === 'text' ? 'chunkText' : 'chunkDocument'
    const token = effects.enter(type, { contentType, previous, _contentTypeTextTrailing: true })
    if (previous) previous.next = token
    previous = token
  }
}

/** Consumes `count` characters over any number of lines, as Markdown within a line. */
export function consumeInline(effects: Effects, count: number, ok: State): State {
  const countdown = countDown(effects, count)
  const enterChunk = chunkChain(effects, 'text')
  return chunkStart

  /**
   * At the start of the Markdown, or of one of its further lines.
   *
   * ```markdown
   * > | :sub[a *b*
   *          ^
   * > | c]
   *     ^
   * ```
   */
  function chunkStart(code: Code): State | undefined {
    if (!countdown.allows(code)) return ok(code)
    enterChunk()
    return chunkInside(code)
  }

  /**
   * In a line of the Markdown. Its line ending belongs to the chunk.
   *
   * ```markdown
   * > | :sub[a *b*
   *          ^^^^^^
   *   | c]
   * ```
   */
  function chunkInside(code: Code): State | undefined {
    if (!countdown.allows(code)) {
      effects.exit('chunkText')
      return ok(code)
    }
    countdown.consume(code)
    if (!isLineEnding(code)) return chunkInside
    effects.exit('chunkText')
    return chunkStart
  }
}
