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

/** Consumes a line ending. */
export function consumeLineEnding(effects: Effects, next: State): State {
  return (code) => {
    effects.enter('lineEnding')
    effects.consume(code)
    effects.exit('lineEnding')
    return next
  }
}

/**
 * Consumes `count` characters, or the rest of the line if that is less, into the token that `enter` opens.
 * Opens none if there is nothing to consume. `next` gets the count that is left.
 */
export function consumeInLine(
  effects: Effects,
  count: number,
  enter: () => Token,
  next: (left: number, token: Token | undefined) => State,
): State {
  let left = count
  let token: Token | undefined
  let isInTab = false
  return function inside(code) {
    // micromark pads a tab with virtual spaces, which the text does not have.
    isInTab = code === TAB || (isInTab && code === VIRTUAL_SPACE)
    const width = isInTab && code !== TAB ? 0 : 1
    if (code === null || isLineEnding(code) || width > left) return next(left, token)(code)
    token ??= enter()
    left -= width
    effects.consume(code)
    return inside
  }
}

/** Consumes up to `count` characters of a line, as text that the host does not look into. */
export function consumeData(
  effects: Effects,
  count: number,
  next: (left: number) => State,
  type: Token['type'] = 'markmoorData',
): State {
  return consumeInLine(
    effects,
    count,
    () => effects.enter(type),
    (left, token) => {
      if (token) effects.exit(type)
      return next(left)
    },
  )
}

/** Consumes `count` characters over any number of lines, as text that the host does not look into. */
export function consumeText(effects: Effects, count: number, next: State): State {
  return consumeData(
    effects,
    count,
    (left) => (code) =>
      (left > 0 && code !== null ? consumeLineEnding(effects, consumeText(effects, left - 1, next)) : next)(
        code,
      ),
  )
}

/** Opens the tokens through which micromark hands lines to another tokenizer. Each links to the last. */
export function chunkChain(effects: Effects, contentType: 'document' | 'text'): () => Token {
  let previous: Token | undefined
  return () => {
    const type = contentType === 'text' ? 'chunkText' : 'chunkDocument'
    const token = effects.enter(type, { contentType, previous, _contentTypeTextTrailing: true })
    if (previous) previous.next = token
    previous = token
    return token
  }
}

/** Consumes `count` characters over any number of lines, as Markdown within a line. */
export function consumeInline(effects: Effects, count: number, next: State): State {
  const enter = chunkChain(effects, 'text')
  const line = (length: number): State =>
    consumeInLine(effects, length, enter, (left, token) => (code) => {
      if (left === 0 || code === null) {
        if (token) effects.exit('chunkText')
        return next(code)
      }
      if (!token) enter()
      effects.consume(code)
      effects.exit('chunkText')
      return line(left - 1)
    })
  return line(count)
}
