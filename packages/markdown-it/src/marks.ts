import type { Token } from 'markdown-it'
import type { DirectiveUse, Element, HeadingSuffix, Label, Pending, Place } from '#core'

/** What we know of a token. It is kept on the token, so that it follows moves and copies. */
export interface Mark {
  readonly place: Place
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

const MARK: unique symbol = Symbol('markmoor')

type Marked = Token & { [MARK]?: Mark }

/** The mark of a token. */
export function markOf(token: Token): Mark | undefined {
  return (token as Marked)[MARK]
}

/** Marks a token, and returns it. */
export function withMark(token: Marked, mark: Mark): Token {
  token[MARK] = mark
  return token
}
