import {
  type Context,
  type Directive,
  defineDirective,
  type Element,
  type Gathered,
  h,
  type Output,
  option,
} from '#markmoor'
import { nameOfSet } from './names.js'

/** The tabs that a set's body has given. The set places them, since only it can tell which is open. */
export class TabList {
  readonly tabs: Element[] = []
}

/** A set of tabs. What else its body holds stands above them. */
export const tabSet: Directive = /* @__PURE__ */ defineDirective({
  aliases: ['tabs', 'tabSet'],
  titled: true,
  body: 'markdown',
  options: { 'sync-group': option.string },
  declare: () => new TabList(),
  run: ({ title, options, body, declared: { tabs } }, context) =>
    h(
      'div',
      { class: 'markmoor-tab-set' },
      title && h('p', {}, context.parseInline(title)),
      body,
      sideBySide(tabs, context, options['sync-group']),
    ),
})

/** As in sphinx-inline-tabs, tabs in a row are a set without a `tab-set`, and `new-set` starts another. */
export function gatherTabs(row: readonly Gathered[], context: Context): Output {
  const shown: Output[] = []
  let tabs: Element[] = []
  const endSet = () => {
    shown.push(sideBySide(tabs, context))
    tabs = []
  }
  for (const { options, output } of row) {
    const [first] = output
    const isTab = typeof first === 'object' && first.type === 'element' && first.tag === 'details'
    if (options['new-set'] || !isTab) endSet()
    if (isTab) tabs.push(first)
    else shown.push(output)
  }
  endSet()
  return shown
}

/** Tabs of which one is open. Each is a `details`, and their shared `name` makes a browser close the others. */
export function sideBySide(tabs: readonly Element[], context: Context, group?: string): Output {
  if (tabs.length === 0) return undefined
  const name = nameOfSet(tabs, context)
  const selected = tabs.find(({ attributes }) => 'open' in attributes) ?? tabs[0]
  const named = tabs.map((tab) => {
    const { attributes } = h('details', { ...tab.attributes, name, open: tab === selected })
    return { ...tab, attributes }
  })
  return h('div', { class: 'markmoor-tabs', 'data-group': group }, named)
}
