import { type Directive, defineDirective, type Element, h, type Output, option, target } from '#markmoor'
import { accepted } from '../shared/accepted.js'
import { TabList } from './tab-set.js'

interface Tab {
  title: Output
  panel: Output
  /** Tabs with the same key can be kept in step by a script. */
  key: string | undefined
  options: { readonly name?: string; readonly class?: string[]; readonly selected?: boolean }
}

const OWN_OPTIONS = {
  name: option.string,
  class: option.classList,
  selected: option.flag,
  'new-set': option.flag,
}

/** How the best-known languages are written in a title. sphinx-tabs has these names from Pygments. */
const LANGUAGES =
  'Bash C C# C++ CSS Fortran Go HTML Java JavaScript JSON Julia Kotlin PHP Python Ruby Rust SQL Swift TOML TypeScript XML YAML'
const SHORT_NAMES = {
  cpp: 'c++',
  csharp: 'c#',
  js: 'javascript',
  py: 'python',
  rb: 'ruby',
  sh: 'bash',
  ts: 'typescript',
}

/** One tab. Those of `group-tab` are kept in step by their titles. */
export function tabDirective(): Directive {
  return defineDirective({
    aliases: ['tab', 'group-tab', 'tabItem'],
    arguments: { required: 1, spaces: true },
    body: 'markdown',
    options: {
      ...OWN_OPTIONS,
      sync: option.string,
      ...accepted('class-container class-label class-content'),
    },
    run({ name, args: [text], options, body, parent }, { parseInline }) {
      const title = parseInline(text)
      const key = options.sync ?? (name.toLowerCase() === 'group-tab' ? title.text() : undefined)
      return place({ title, panel: body, key, options }, parent?.declared)
    },
  })
}

/** A tab that `code` fills: its language, and then its title if that is another. */
export function codeTab(code: Directive): Directive {
  return defineDirective({
    arguments: { required: 1, optional: 1, spaces: true },
    body: 'verbatim',
    options: { ...(code.options as object), ...OWN_OPTIONS },
    run(input, context) {
      const [language, title = titleOf(language)] = input.args
      const { name: _name, class: _class, ...ofCode } = input.options
      const panel = code.run({ ...input, args: [language], options: ofCode }, context)
      return place({ title, panel, key: title, options: input.options }, input.parent?.declared)
    },
  })
}

/** A language's name as a title. */
export function titleOf(language: string): string {
  const name = Object.entries(SHORT_NAMES).find(([short]) => short === language)?.[1] ?? language
  return LANGUAGES.split(' ').find((title) => title.toLowerCase() === name) ?? language
}

/** Hands a tab to its set, if it stands in one. */
function place(tab: Tab, set: unknown): Output {
  return set instanceof TabList ? void set.tabs.push(tabOf(tab)) : tabOf(tab)
}

/** A tab's element, which is yet to join a set. */
export function tabOf({ title, panel, key, options }: Tab): Element {
  const details = h(
    'details',
    { class: ['markmoor-tab', ...(options.class ?? [])], 'data-sync': key, open: options.selected },
    h('summary', {}, title),
    h('div', { class: 'markmoor-tab-panel' }, panel),
  )
  return options.name ? target(details, { name: options.name, title }) : details
}
