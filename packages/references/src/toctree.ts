import {
  ALL_LEVELS,
  type ContentsItem,
  type Context,
  contentsItems,
  type Directive,
  defineDirective,
  type Element,
  h,
  navigationName,
  option,
  pageBudget,
  pending,
  placeOf,
  siteView,
  toctreeEntries,
  writtenToctrees,
} from '#core'
import { reportMissingPage } from './doc.js'

/** What an item costs beyond its words, so that lists which multiply one another are stopped. */
const ITEM_COST = 16

/** A list of other pages, with their headings and their own lists. */
export const toctree: Directive = defineDirective({
  body: 'verbatim',
  options: {
    caption: option.string,
    maxdepth: option.integer,
    hidden: option.flag,
    titlesonly: option.flag,
    glob: option.flag,
    reversed: option.flag,
    includehidden: option.flag,
    style: option.choice('numerical', 'alphaupper', 'alphalower', 'romanupper', 'romanlower'),
    numbered: (text) =>
      /^(?:true)?$/i.test(text) ? ALL_LEVELS : /^false$/i.test(text) ? 0 : option.nonNegativeInteger(text),
  },
  run({ body, bodyLine, options }, context) {
    const { caption, hidden, glob, reversed, numbered, style } = options
    const site = context.state(siteView)
    const written = {
      lines: context.substitute(body).split('\n'),
      folder: placeOf(context).source.linkFolder,
      glob,
      reversed,
      numbered,
      ...(style && { style }),
      ...(caption && { caption }),
      ...(hidden && { hidden }),
    }
    const entries = toctreeEntries(site, written, (name, index, isPattern) => {
      const line = bodyLine + index
      if (isPattern)
        context.report('unknown-reference', `No page fits "${name}".`, {
          line,
          unknown: { name, isPage: true },
        })
      else reportMissingPage(context, name, line)
    })
    const depth = Math.max(0, options.maxdepth ?? 0) || ALL_LEVELS
    // The index's addresses are complete, and those of a pending node are left as they are.
    const node = pending(() => !hidden && list(context, contentsItems(site, entries, options), depth))
    context.state(writtenToctrees).set(node, written)
    if (hidden) return node
    const name = caption || (context.settings.titles.contents ?? 'Contents')
    return h(
      'nav',
      { class: 'toctree-wrapper', 'aria-label': navigationName(context, name) },
      caption && h('p', { class: 'caption' }, caption),
      node,
    )
  },
})

function list(context: Context, items: readonly ContentsItem[], depth: number): Element | undefined {
  if (items.length === 0) return undefined
  const listed = items.map(({ text, href, children }) => {
    context.state(pageBudget).spend(text.length + ITEM_COST)
    const below = depth > 1 && list(context, children(), depth - 1)
    return h('li', {}, href === undefined ? text : h('a', { href }, text), below)
  })
  return h('ul', {}, listed)
}
