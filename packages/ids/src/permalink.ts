import { lookOf } from './options.js'
import type { Attributes, Content, Group, PermalinkOption, Piece } from './types.js'

/** How a host changes one heading. */
export interface PermalinkWriter<Child, Link> {
  /** Whether the title holds a link already. */
  hasLink: boolean
  /** A link that holds a title, if it wraps one, and then its own content. */
  link(attributes: Attributes, title: Piece<Child>[], content: Piece<Child>[]): Link
  /** Gives the heading new children. */
  setChildren(children: (Piece<Child> | Link)[]): void
  /** Puts a link before or after the heading, with both in a group if there is one. */
  placeOutside(link: Link, isBefore: boolean, group: Group | false): void
}

/** The in-page address of an id. Some styles put `%` in ids, which must not read as an escape. */
export function fragmentOf(id: string): string {
  return `#${id.replaceAll('%', '%25')}`
}

/** Has a heading link to itself. */
export function addPermalink<Child, Link>(
  option: PermalinkOption<Child>,
  { id, text, children }: { id: string; text: string; children: Child[] },
  writer: PermalinkWriter<Child, Link>,
): void {
  const look = lookOf(option)
  const { placement, space = ' ', group = { attributes: { class: 'header-wrapper' } } } = look
  const listed = (content: Content<Child>) => [content || []].flat() as Piece<Child>[]
  // Links cannot nest, and a link around no words has no name.
  const wraps = placement === 'wrap' && (look.title || (text && !writer.hasLink))
  const name = wraps ? undefined : look.label.replaceAll('{title}', () => text).trim()
  const attributes = look.attributes ?? { href: fragmentOf(id), class: look.class, 'aria-label': name }
  const link = writer.link(
    { ...attributes, href: attributes.href ?? `#${id}` },
    wraps ? listed(look.title ?? children) : [],
    listed(look.content ?? (wraps ? [] : look.symbol)),
  )

  if (wraps) writer.setChildren([link])
  else if (placement.startsWith('beside')) writer.placeOutside(link, placement !== 'beside', group)
  else if (placement === 'before') writer.setChildren([link, ...listed(space), ...children])
  else writer.setChildren([...children, ...listed(space), link])
}
