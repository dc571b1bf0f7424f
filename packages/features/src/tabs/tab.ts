import { codeBlock, type Directive, defineDirective, h, type Output, option, target } from '#markmoor'
import { accepted } from '../shared/accepted.js'
import { TabList } from './tab-set.js'

interface Tab {
  title: Output
  panel: Output
  /** Tabs with the same key can be kept in step by a script. */
  key: string | undefined
  options: { readonly name?: string; readonly class?: string[]; readonly selected?: boolean }
}

const ownOptions = { name: option.string, class: option.classList, selected: option.flag }

/** One tab. Those of `group-tab` are kept in step by their titles. */
export const tab: Directive = /* @__PURE__ */ defineDirective({
  aliases: ['tab', 'group-tab'],
  arguments: { required: 1, spaces: true },
  body: 'markdown',
  options: {
    ...ownOptions,
    sync: option.string,
    ...accepted('class-container class-label class-content new-set'),
  },
  run({ name, args: [text], options, body, parent }, { parseInline }) {
    const title = parseInline(text)
    const key = options.sync ?? (name.toLowerCase() === 'group-tab' ? title.text() : undefined)
    return place({ title, panel: body, key, options }, parent?.declared)
  },
})

/** A tab of code: its language, and then its title if that is another. */
export const codeTab: Directive = /* @__PURE__ */ defineDirective({
  arguments: { required: 1, optional: 1, spaces: true },
  body: 'verbatim',
  options: { ...ownOptions, ...accepted('linenos emphasize-lines force') },
  run: ({ args: [language, title = language], options, body, parent }) =>
    place({ title, panel: codeBlock(body, language), key: title, options }, parent?.declared),
})

/** Hands a tab to its set. One that stands in no set is shown open, under its title. */
function place({ title, panel, key, options }: Tab, set: unknown): Output {
  const isInSet = set instanceof TabList
  const attributes = { class: ['markmoor-tab', ...(options.class ?? [])], 'data-sync': key, open: !isInSet }
  const details = h(
    'details',
    attributes,
    h('summary', {}, title),
    h('div', { class: 'markmoor-tab-panel' }, panel),
  )
  const element = options.name ? target(details, { name: options.name, title }) : details
  if (!isInSet) return element
  set.tabs.push({ element, isSelected: options.selected === true })
  return undefined
}
