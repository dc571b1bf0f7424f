import {
  type Attributes,
  type Element,
  flatten,
  h,
  type Node,
  type Output,
  type Page,
  type Section,
} from '#core'
import { addPermalink, type Group } from '#ids'
import type { AnchorOptions } from './options.js'

/** Has each heading link to itself, as the `permalink` option asks. */
export function addPermalinks({ settings, sections }: Page): void {
  const { permalink, levels } = settings
  if (!permalink) return
  for (const section of sections) {
    const { id, level } = section
    if (id === undefined || !levels.includes(level)) continue
    section.decorations.push((shown) => withPermalink(section, id, shown, permalink))
  }
}

function withPermalink(
  { title, text, heading }: Section,
  id: string,
  shown: Output,
  option: Required<AnchorOptions>['permalink'],
): Output {
  let children = flatten(shown)
  addPermalink<Node, Element>(
    option,
    { id, text, children },
    {
      hasLink: title.hasLink(),
      link(attributes, wrapped, symbol) {
        const link = h('a', attributes as Attributes, wrapped as Node[], symbol as Node[])
        return symbol.length > 0 ? { ...link, isPermalink: true } : link
      },
      setChildren(pieces) {
        children = pieces as Node[]
      },
      placeOutside: (link, _isBefore, group) =>
        heading.wrap(h('div', (group as Group).attributes as Attributes, link)),
    },
  )
  return children
}
