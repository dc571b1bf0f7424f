// What MyST-Parser reads beyond Markmoor's options.
import { dirname, join } from 'node:path'
import type { MarkdownIt } from 'markdown-it'
import type { Options } from '#markmoor'
import type { PageReading, SiteContext } from '#site/public'
import type { Fields } from '../shared/fields.js'
import { definitionLists, taskLists } from '../shared/lists.js'
import { sourceLines } from '../shared/tools.js'
import { referencesBelow } from './citations.js'
import { describesCode } from './doubts.js'
import { namedFootnotes } from './footnotes.js'
import { idsByFragment } from './links.js'
import { fragmentRules, hasSyntax, optionsOf } from './options.js'
import { earlyPunctuation, smartPunctuation } from './punctuation.js'
import { hasExtension, type SphinxSettings, settingsOfPage } from './settings.js'

/** How a link names a Python object, and no heading's slug can be spelled. */
const OBJECT_NAME = /^[\w.]*[A-Z.][\w.]*$/

/** How a project's pages are read. The key `myst` of a page's front matter outranks the config. */
export function readingOf(site: SphinxSettings, context: SiteContext): PageReading {
  const settingsOf = (frontMatter: Fields | undefined) => settingsOfPage(site, frontMatter ?? {}) ?? site
  const hasAutodoc = describesCode(site)
  return {
    rewrite({ file, text, frontMatter }) {
      // Front matter has left blank lines, which the page's label and title may take.
      const start = text.search(/[^\n]|$/)
      const above = start < 3 ? [] : linesOfFrontMatter(frontMatter(), settingsOf(frontMatter()))
      const below = referencesBelow(text, site)
      if (!above.some(Boolean) && below.length === 0) return undefined
      const lines = sourceLines(text, file).map((line, index) => {
        const own = above[index]
        return own ? { text: own.replaceAll('\n', ' '), file, line: start + 1 } : line
      })
      return [...lines, ...below.map((each) => ({ text: each, file, line: lines.length }))]
    },
    optionsOf(frontMatter) {
      const own = settingsOfPage(site, frontMatter)
      if (!own) return undefined
      const { features = [], dollars, substitutionDelimiters } = optionsOf(own, context)
      const { config } = context
      const options: Options = {
        features: [...features, ...(config.features ?? [])],
        ...(dollars !== undefined && { dollars }),
        ...(substitutionDelimiters && { substitutionDelimiters }),
      }
      return options
    },
    addSyntax(md) {
      md.use(definitionLists)
        .use(taskLists)
        .use(namedFootnotes)
        .use(smartPunctuation, site.values, hasSyntax(site, 'replacements'))
        .use(earlyPunctuation, hasSyntax(site, 'smartquotes'), hasSyntax(site, 'replacements'))
      md.set({ linkify: true }).linkify.set({ fuzzyLink: false })
      let current = site
      switchSyntax(md, site)
      md.core.ruler.after('normalize', 'myst_extensions', ({ env }) => {
        const wanted = settingsOf(env.frontmatter as Fields | undefined)
        if (wanted !== current) switchSyntax(md, wanted)
        current = wanted
      })
    },
    inspect({ file, anchors, tokens, frontMatterSource, frontMatter, addIds, mayHaveOtherIds }) {
      const settings = settingsOf(frontMatterSource.includes('myst') ? frontMatter() : undefined)
      addIds(...idsByFragment(anchors, fragmentRules(settings, context)).keys())
      const names = tokens
        .flatMap(({ children }) => children ?? [])
        .flatMap((token) => /^#(.+)/.exec(String(token.attrGet('href')))?.[1] ?? [])
      // The find step finds such a page only in the site's index, which `check` makes only on need.
      addIds(...names.filter((name) => context.isFile(join(dirname(file), `${name}.md`))))
      if (
        hasAutodoc &&
        names.some((name) => OBJECT_NAME.test(name) && !anchors.some(({ id }) => id === name))
      )
        mayHaveOtherIds('autodoc may describe it')
    },
  }
}

function linesOfFrontMatter({ label, title }: Fields, { values }: SphinxSettings): (string | false)[] {
  return [
    typeof label === 'string' && hasExtension(values, 'mystmd') && `(${label})=`,
    typeof title === 'string' && values.myst_title_to_header === true && `# ${title}`,
  ]
}

/** The rule of markdown-it behind each of MyST's extensions. */
const RULES = {
  deflist: 'deflist',
  tasklist: 'github-task-lists',
  linkify: 'linkify',
  strikethrough: 'strikethrough',
}

function switchSyntax(md: MarkdownIt, settings: SphinxSettings): void {
  for (const [name, rule] of Object.entries(RULES)) md[hasSyntax(settings, name) ? 'enable' : 'disable'](rule)
}
