import { type Directive, defineDirective, type Element, h, option } from '#markmoor'
import { accepted } from '../shared/accepted.js'

/** The tabs that a set's body has given. The set places them, since only it can tell which is open. */
export class TabList {
  readonly tabs: { element: Element; isSelected: boolean }[] = []
}

const sets = () => ({ count: 0 })

/** Tabs of which one is open. Each is a `details`, and their shared `name` makes a browser close the others. */
export const tabSet: Directive = /* @__PURE__ */ defineDirective({
  aliases: ['tabs'],
  titled: true,
  body: 'markdown',
  options: { 'sync-group': option.string, ...accepted('no-sync') },
  declare: () => new TabList(),
  run({ title, options, body, declared: { tabs } }, { parseInline, settings, state }) {
    const name = `${settings.prefix}tab-set-${++state(sets).count}`
    const open = tabs.find(({ isSelected }) => isSelected) ?? tabs[0]
    const elements = tabs.map((tab) => {
      const attributes = { ...tab.element.attributes, name, ...(tab === open && { open: '' }) }
      return { ...tab.element, attributes }
    })
    const others = [title && h('p', {}, parseInline(title)), body]
    return h(
      'div',
      { class: 'markmoor-tab-set' },
      others,
      h('div', { class: 'markmoor-tabs', 'data-group': options['sync-group'] }, elements),
    )
  },
})
