// Some links are plain text to a Markdown parser, since the generator completes them first or afterwards.
import type { MarkdownIt, StateInline } from 'markdown-it'
import type { Place } from '#core'
import { runOf } from '#markdown-it'
import { BY_TEMPLATE } from '../links/address.js'
import { undefinedNameAt } from './undefined-names.js'

/** Such a link, where the parser has met it. */
export interface Unread {
  place: Place
  url: string
  reason: string
}

/** A link or a definition with a template's tag in its address, whose spaces make it no address in Markdown. */
const TEMPLATED =
  /\[(?:[^[\]]|\[[^[\]]{0,999}\]){0,999}\](?:\( *|: *)([^\s(){]{0,999}\{[{%][^\n]{0,999}?[%}]\}[^\s)]{0,999})/y

/** Tells `note` of each such link. `resolvesNames` says whether a plugin looks up the names that a page does not define. */
export function unreadLinks(md: MarkdownIt, resolvesNames: boolean, note: (link: Unread) => void): void {
  md.inline.ruler.push('unread_link', (state: StateInline, silent: boolean) => {
    if (silent || state.src[state.pos] !== '[') return false
    TEMPLATED.lastIndex = state.pos
    const templated = TEMPLATED.exec(state.src)?.[1]
    const url = templated ?? (resolvesNames ? undefinedNameAt(state) : undefined)
    const place = url && runOf(state.env)?.inlineInput?.parseOf(state).placeAt(state.pos)
    if (place) note({ place, url, reason: templated ? BY_TEMPLATE : 'a plugin looks up its name' })
    return false
  })
}
