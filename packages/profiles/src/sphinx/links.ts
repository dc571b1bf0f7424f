// With `myst_heading_anchors`, a link may name a heading by a slug like GitHub's. The built link has Sphinx's id.
import type { Anchor, FeatureParts, Heading, Settings } from '#markmoor'
import { headingNamed, subfigureNamed } from './implicit-labels.js'
import { withPlainPunctuation } from './punctuation.js'

/** Which names a link may have after its `#`, beside ids. */
export interface FragmentRules {
  /** Headings down to this level have a slug. */
  depth: number
  /** Whether the third `Use` is `use-2`, as it was in MyST-Parser 0.18, and not `use-1-2`. */
  countsFromFirst: boolean
  /** Whether, as in mystmd, a label of the other page may stand there, and a heading is found from any page. */
  takesLabels: boolean
}

type Named = Pick<Anchor, 'level' | 'text' | 'label'> & { id?: string | undefined; kind?: Anchor['kind'] }

/** The id for each further name that a page's anchors have in a link. */
export function idsByFragment(anchors: readonly Named[], rules: FragmentRules): Map<string, string> {
  const ids = new Map<string, string>()
  const add = (name: string, id: string) => ids.set(name, ids.get(name) ?? id)
  const headings = anchors.filter(
    ({ kind = 'heading', level = 1 }) => kind === 'heading' && level <= rules.depth,
  )
  for (const { id = '', text = '' } of headings) {
    const base = slugOf(text)
    let slug = base
    for (let count = 1; ids.has(slug); count++) slug = `${rules.countsFromFirst ? base : slug}-${count}`
    ids.set(slug, id)
  }
  // A title's dash may have been typed as hyphens, which stay in its slug.
  for (const { id = '', text = '' } of headings) add(slugOf(withPlainPunctuation(text)), id)
  if (rules.takesLabels) for (const { id = '', label } of anchors) if (label) add(label, id)
  return ids
}

function slugOf(text: string): string {
  return text
    .toLowerCase()
    .replaceAll(' ', '-')
    .replace(/[^\p{L}\p{N}_-]/gu, '')
}

/**
 * Leads links that name a slug to the heading's id, and keeps a label in an included file a label.
 * An address such as `sec:intro` must be a name, unless it starts with one of `schemes`.
 */
export function linkStep(
  rules: FragmentRules,
  schemes: readonly string[],
): NonNullable<FeatureParts['link']> {
  const slugsOfPage = (): { ids?: Map<string, string> } => ({})
  const flat = (heading: Heading): Heading[] => [heading, ...heading.children.flatMap(flat)]
  return (link, page, context) => {
    if (link.kind !== 'link' || link.origin !== 'markdown') return
    const [path = '', fragment] = link.url.split('#', 2).map(decoded)
    if (fragment === undefined) {
      if (/^[\w:-]+$/.test(link.written) && !page.findPage(path)) link.url = link.written
      const [, scheme] = /^([\w-]+):[^/]+$/.exec(link.url) ?? []
      if (scheme && !schemes.includes(scheme) && !page.find(path, 'label') && !page.findAny(path))
        context.report('unknown-reference', `Nothing has the name "${path}".`, {
          unknown: { name: path, suggestion: page.suggest(path) },
        })
      return
    }
    // `check` reads a page again with the site's index if it has asked what others share, and mystmd's names need that.
    if (rules.takesLabels && !context.settings.site && (path || !page.find(fragment))) page.shared('labels')
    let id: string | undefined
    if (path === '') {
      const own = context.state(slugsOfPage)
      own.ids ??= idsByFragment(page.headings.flatMap(flat), rules)
      // A label outranks a slug, and so would an id, but for a slug that counts repeats.
      const named = /-\d+$/.test(fragment) ? undefined : page.find(fragment, 'label')
      id = named?.href.startsWith('#') ? undefined : own.ids.get(fragment)
    } else {
      const anchors = page.findPage(path)?.anchors
      id = idsByFragment(anchors ?? [], rules).get(fragment)
      // mystmd looks on every page for what the named one lacks.
      if (!id && rules.takesLabels && anchors?.every((each) => each.id !== fragment))
        link.url = (page.find(fragment, 'label') ?? page.findAny(fragment))?.href ?? link.url
    }
    if (id) link.url = `${link.url.split('#', 1)}#${id}`
  }
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Where nothing else has a name, `[](#name)` finds a page. In mystmd, it and `ref` find implicit labels too. */
export function findStep(
  { takesLabels }: FragmentRules,
  { site }: Settings,
): NonNullable<FeatureParts['find']> {
  return (name, page, role) => {
    const implicit =
      takesLabels &&
      (role === undefined || role === 'ref') &&
      (headingNamed(name, page, site) ?? subfigureNamed(name, page))
    if (implicit || role) return implicit || undefined
    const other = page.findPage(name)
    return other && { href: page.hrefOf(other.path), title: other.title }
  }
}
