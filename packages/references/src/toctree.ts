import {
  type Anchor,
  type Context,
  type Directive,
  defineDirective,
  type Element,
  globMatcher,
  h,
  navigationName,
  option,
  pageBudget,
  pending,
  placeOf,
  siteView,
  splitAngleBrackets,
} from '#core'
import { type FoundPage, findPage, pageAt } from './doc.js'

interface Entry {
  text: string
  href?: string | undefined
  children: Entry[]
}

/** A list of other pages and their headings. */
export const toctree: Directive = defineDirective({
  body: 'verbatim',
  options: {
    caption: option.string,
    maxdepth: option.integer,
    hidden: option.flag,
    titlesonly: option.flag,
    glob: option.flag,
    reversed: option.flag,
    // These two steer Sphinx's navigation, which is the host's here.
    includehidden: option.flag,
    numbered: option.string,
  },
  run({ body, bodyLine, options }, context) {
    const lines = context.substitute(body).split('\n')
    const depth = options.titlesonly ? 1 : Math.max(0, options.maxdepth ?? 0) || Number.POSITIVE_INFINITY
    const listed = new Set<string | undefined>()
    const entries = lines.flatMap((line, index) => {
      const text = line.trim()
      const at = bodyLine + index
      const isPattern = options.glob && /[*?]/.test(text) && !/[<:]/.test(text)
      const found = isPattern
        ? matching(context, text, at).filter(({ href }) => !listed.has(href))
        : text
          ? [entryOf(context, text, at)]
          : []
      for (const { href } of found) listed.add(href)
      return found
    })
    if (options.hidden) return undefined
    const { caption } = options
    return h(
      'nav',
      { class: 'toctree-wrapper', 'aria-label': caption && navigationName(context, caption) },
      caption && h('p', { class: 'caption' }, caption),
      // The index's addresses are complete, and those of a pending node are left as they are.
      pending(() => list(context, options.reversed ? entries.toReversed() : entries, depth)),
    )
  },
})

function entryOf(context: Context, line: string, at: number): Entry {
  const { title, target } = splitAngleBrackets(line)
  if (/^(?:[a-z][a-z\d+.-]*:\/\/|mailto:)/i.test(target))
    return { text: title || target, href: target, children: [] }
  const isSelf = target === 'self'
  const found = findPage(context, isSelf ? `/${context.state(siteView)?.path ?? target}` : target, at)
  const children = found && !isSelf ? headingsOf(found) : []
  return { text: title || found?.title || target, href: found?.href(), children }
}

function matching(context: Context, pattern: string, at: number): Entry[] {
  const site = context.state(siteView)
  if (!site) return [entryOf(context, pattern, at)]
  // With an extension, a pattern fits files alone, and not all that is in a folder.
  const stem = site.resolve(pattern, placeOf(context).source.linkFolder).replace(/\.(?:mdx?|markdown)$/, '')
  const fits = globMatcher(`${stem}.{md,mdx,markdown}`)
  const paths = Object.keys(site.index.pages).filter((path) => path !== site.path && fits(path))
  if (paths.length === 0) context.report('unknown-reference', `No page fits "${pattern}".`, { line: at })
  return paths.sort().map((path) => {
    const found = pageAt(site, path)
    return { text: found.title || path, href: found.href(), children: headingsOf(found) }
  })
}

/** A page's headings as a tree, without the one that is its title. */
function headingsOf({ anchors, title, href }: FoundPage): Entry[] {
  const isTitle = ({ level, text }: Anchor, index: number) => index === 0 && (level === 1 || text === title)
  const headings = anchors
    .filter(({ kind }) => kind === 'heading')
    .filter((each, index) => !isTitle(each, index))
  const top: Entry[] = []
  const open: { level: number; entry: Entry }[] = []
  for (const { id, text = id, level = 1 } of headings) {
    while ((open.at(-1)?.level ?? 0) >= level) open.pop()
    const entry = { text, href: href(id), children: [] }
    const siblings = open.at(-1)?.entry.children ?? top
    siblings.push(entry)
    open.push({ level, entry })
  }
  return top
}

function list(context: Context, entries: readonly Entry[], depth: number): Element | undefined {
  if (entries.length === 0 || depth === 0) return undefined
  const items = entries.map(({ text, href, children }) => {
    context.state(pageBudget).spend(text.length)
    return h('li', {}, href === undefined ? text : h('a', { href }, text), list(context, children, depth - 1))
  })
  return h('ul', {}, items)
}
