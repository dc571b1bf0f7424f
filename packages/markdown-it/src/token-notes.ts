import type { Token } from 'markdown-it'
import type { DirectiveUse, Element, HeadingSuffix, Label, Pending, Place } from '#core'

/** What we know of a token. It is kept on the token, so that it follows moves and copies. */
export interface TokenNote {
  readonly place: Place
  /** For a block of a further text, its line there, from 0. Its `map` has the lines of the page's directive. */
  readonly line?: number
  readonly use?: DirectiveUse
  readonly element?: Element
  readonly pending?: Pending
  readonly label?: Label
  readonly suffix?: HeadingSuffix
  /** HTML that the site's own code has made. */
  readonly trusted?: boolean
  /** The words of that HTML. */
  readonly text?: string | undefined
  /** For a link in an included file, whether its address comes from a link definition. */
  readonly isDefined?: boolean
}

const NOTE: unique symbol = Symbol('markmoor')

type NotedToken = Token & { [NOTE]?: TokenNote }

/** The note of a token. */
export function noteOf(token: Token): TokenNote | undefined {
  return (token as NotedToken)[NOTE]
}

/** Puts a note on a token, and returns it. */
export function withNote(token: NotedToken, note: TokenNote): Token {
  token[NOTE] = note
  return token
}
