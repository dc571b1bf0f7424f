import type { PageReading, PageTokens, SiteContext } from '#site/public'
import { type Fields, textIn } from '../shared/fields.js'
import { addBlockIds } from './blocks.js'
import { addCodeIds, splitFences } from './code-ids.js'
import type { MkDocsConfig } from './config.js'
import { slugOf, styleOf } from './slugs.js'
import { withSnippets } from './snippets.js'
import { pythonSyntax, TAB } from './syntax.js'

/** What fills a page at build time: the names of the plugins or extensions, their markup, and the reason to give. */
const FILLERS: readonly [names: RegExp, markup: RegExp, reason: string][] = [
  [
    /mkdocstrings|click|typer|autodoc|mkapi|doxy/,
    /^ *::: ?\S/m,
    'a plugin writes reference documentation into that page',
  ],
  [/macros|include.markdown|extradata|jinja|table-reader/, /\{%|^ *\{\{/m, 'a template fills that page'],
  [/^(?:markdown|mdx)_include/, /\{!.+!\}/, 'an extension pulls a file into that page'],
  [/markdown.exec/, /\bexec="/, 'code that is run writes into that page'],
  [/^tags$/, /<!-- material\/tags|\[TAGS\]/, 'the tags plugin writes into that page'],
]

const BLOCK_TAB = /^ *\/{3,} *tab *\| *(.+)/gm

/** How MkDocs reads the pages of a site. `unknownIds` says why no page's ids are known, if none are. */
export function readingOf(
  config: MkDocsConfig,
  context: SiteContext,
  docs: string,
  unknownIds?: string,
): PageReading {
  const { extensions, plugins } = config
  const names = [...extensions.keys(), ...plugins.map(([name]) => name)]
  const fillers = FILLERS.filter(([pattern]) => names.some((name) => pattern.test(name)))
  const snippets = extensions.get('pymdownx.snippets')
  const tabs = extensions.get('pymdownx.tabbed') ?? extensions.get('pymdownx.blocks.tab')
  return {
    isMdx: () => false,
    resolvesLinkNames: names.some((name) => /autorefs|mkdocstrings/.test(name)),
    rewrite: (page) => snippets && withSnippets(page, snippets, context, docs),
    setUp: (md) => pythonSyntax(md, config),
    inspect(page) {
      const reason = unknownIds ?? fillers.find(([, markup]) => markup.test(page.text))?.[2]
      if (reason) page.mayHaveOtherIds(reason)
      if (tabs) addTabIds(page, tabs)
      const { fences, prose } = splitFences(page.text)
      addCodeIds(page, fences, config)
      addBlockIds(page, prose, config)
    },
  }
}

/** A tab's id is made of its title if the extension has a `slugify`, and else of its place. */
function addTabIds({ tokens, addIds, mayHaveOtherIds }: PageTokens, settings: Fields): void {
  const separator = textIn(settings, 'separator') ?? '-'
  const style = settings.slugify ? styleOf(settings.slugify, separator) : undefined
  if (settings.slugify && !style && tokens.some(({ type }) => type === TAB))
    mayHaveOtherIds("the site's own function makes the ids of that page's tabs")
  const taken = new Set(tokens.map((token) => token.attrGet('id')))
  const sets: { number: number; size: number }[] = []
  let [setCount, headingId] = [0, '']

  const addTitled = (title: string) => {
    if (!style) return
    const words = title.replace(/:[a-z][\w-]*:|[`*]/g, '').trim()
    const slug =
      (settings.combine_header_slug && headingId ? headingId + separator : '') + slugOf(style, words)
    let id = slug
    for (let count = 1; taken.has(id); count++) id = `${slug}_${count}`
    taken.add(id)
    addIds(id)
  }

  for (const token of tokens) {
    const { type, level, content } = token
    if (type === 'heading_open') headingId = String(token.attrGet('id') ?? '')
    if (type === 'inline') for (const [, title = ''] of content.matchAll(BLOCK_TAB)) addTitled(title)
    if (type !== TAB) {
      // Any other block ends the set of tabs at its level.
      if (!type.startsWith('python_body')) sets.length = Math.min(sets.length, level)
      continue
    }
    const set = (!/^===\+?!/.test(content) && sets[level]) || { number: ++setCount, size: 0 }
    sets.length = level
    sets[level] = set
    set.size++
    if (style) addTitled(content.slice(content.indexOf('"') + 1, content.lastIndexOf('"')))
    else addIds(`__tabbed_${set.number}_${set.size}`)
  }
}
