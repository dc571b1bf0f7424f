import type { Destination, Sequence } from '../nodes/nodes.js'
import type { Anchor, IndexedPage, SiteIndex } from '../results.js'
import { hasOwnNames } from '../syntax/markup-syntax.js'
import type { Syntax } from '../syntax/syntax.js'
import { normalizeName } from '../text/escape.js'
import { globMatcher } from '../text/glob.js'
import { folderOf, normalizePath, relativePath } from '../text/paths.js'
import { Suggester } from '../text/suggest.js'
import { fragmentOf } from '../text/urls.js'

interface Located {
  path: string
  anchor: Anchor
}

interface Tables {
  /** Several pages may write the same `{#id}`, so only a label or a lone custom id is a name for the site. */
  names: Map<string, Located[]>
  /** For labels, and for each kind of target that has been asked about. */
  nameSuggesters: Map<Sequence | undefined, Suggester>
  pathSuggester?: Suggester
}

/** An index that follows edits stays one object, and is given new `pages`. */
const tablesByPages = new WeakMap<SiteIndex['pages'], Tables>()
const EXTENSIONS = ['', '.md', '.mdx', '.markdown', '.rst', '.ipynb']

const NO_KINDS = { sequences: new Map() }

/** The site's index, as seen from one page. */
export class SiteView {
  /** The page's own path in the index. */
  readonly path: string
  readonly #tables: Tables

  constructor(
    readonly index: SiteIndex,
    pagePath: string | undefined,
    private readonly prefix = '',
    private readonly syntax: Pick<Syntax, 'sequences'> = NO_KINDS,
  ) {
    this.path = pathInIndex(index, normalizePath(pagePath ?? ''))
    this.#tables = tablesByPages.get(index.pages) ?? { names: namesOf(index), nameSuggesters: new Map() }
    tablesByPages.set(index.pages, this.#tables)
  }

  /** The address of a page of the index, or of one of its ids. */
  hrefOf(path: string, id?: string): string {
    const to = this.index.pages[path]?.url ?? path
    const from = this.#has(this.path) ? this.index.pages[this.path]?.url : this.path
    const fragment = id === undefined ? '' : fragmentOf(id)
    if (/^(?:\/|[a-z][a-z\d+.-]*:)/i.test(to)) return to + fragment
    const folder = relativePath(folderOf(from), folderOf(to))
    return ((folder ? `${folder}/` : '') + to.slice(folderOf(to).length) || './') + fragment
  }

  /** Looks up a label of another page or, failing that and if `takesIds`, an id that only one page has written. */
  findLabel(name: string, prefer?: Sequence, takesIds = true): Destination | undefined {
    const { names } = this.#tables
    // The index has a written id with the prefix, and a label without.
    const all =
      names.get(normalizeName(name)) ?? (takesIds ? names.get(normalizeName(this.prefix + name)) : [])
    const others =
      all?.filter(({ path, anchor }) => path !== this.path && this.#answersTo(anchor, prefer)) ?? []
    const labelled = others.filter(({ anchor }) => anchor.label)
    const found =
      labelled.find(({ anchor }) => prefer !== undefined && anchor.sequence === prefer) ??
      labelled.find(({ anchor }) => !hasOwnNames(this.syntax, anchor.sequence)) ??
      labelled[0] ??
      (takesIds && others.length === 1 ? others[0] : undefined)
    return found && this.#destinationOf(found)
  }

  /** Looks up a target of another page, of a kind that keeps case, by its exact name. */
  findExact(name: string, sequence: Sequence): Destination | undefined {
    const found = this.#tables.names
      .get(normalizeName(name))
      ?.find(({ path, anchor }) => path !== this.path && anchor.name === name && anchor.sequence === sequence)
    return found && this.#destinationOf(found)
  }

  /** The path of the page that `name` means: from `folder`, or from the top if it starts with `/`. */
  findPage(name: string, folder = ''): string | undefined {
    const path = this.resolve(name, folder)
    return EXTENSIONS.map((extension) => path + extension).find((candidate) => this.#has(candidate))
  }

  /** The page at a path of the index. */
  pageAt(path: string): IndexedPage | undefined {
    return this.#has(path) ? this.index.pages[path] : undefined
  }

  /** The paths of the other pages that fit a pattern, in the order of their names. */
  pagesFitting(pattern: string, folder = ''): string[] {
    // With an extension, a pattern fits files alone, and not all that is in a folder.
    const fits = globMatcher(
      `${withoutExtension(this.resolve(pattern, folder))}{${EXTENSIONS.slice(1)}}`,
      true,
    )
    return Object.keys(this.index.pages)
      .filter((path) => path !== this.path && fits(path))
      .sort((a, b) => (withoutExtension(a) < withoutExtension(b) ? -1 : 1))
  }

  /** `name` as a path in the index. `folder` is the way from the page to the file that holds the name. */
  resolve(name: string, folder = ''): string {
    return normalizePath(name.startsWith('/') ? `.${name}` : `./${folderOf(this.path)}/${folder}/${name}`)
  }

  /** A label of the site, or a name `among` one kind of target, that is close to `name`. */
  suggestLabel(name: string, among?: Sequence): string | undefined {
    const { names, nameSuggesters } = this.#tables
    if (!nameSuggesters.has(among)) {
      const fits = ({ anchor }: Located) =>
        among ? anchor.sequence === among : this.#answersTo(anchor, undefined)
      nameSuggesters.set(
        among,
        new Suggester([...names].flatMap(([key, list]) => (list.some(fits) ? key : []))),
      )
    }
    return nameSuggesters.get(among)?.nearest(normalizeName(name))
  }

  /** A page that is close to `name`, as a path from the top. */
  suggestPage(name: string, folder = ''): string | undefined {
    this.#tables.pathSuggester ??= new Suggester(Object.keys(this.index.pages).map(withoutExtension))
    const path = this.#tables.pathSuggester.nearest(withoutExtension(this.resolve(name, folder)))
    return path && `/${path}`
  }

  /** Whether a search for a label, or for one kind of target, may find an anchor. */
  #answersTo({ sequence }: Anchor, prefer: Sequence | undefined): boolean {
    return sequence === prefer || this.syntax.sequences.get(sequence ?? '')?.ownNames !== true
  }

  #destinationOf({ path, anchor: { id, text, number, sequence, summary } }: Located): Destination {
    return { href: this.hrefOf(path, id), title: text, number, sequence, ...(summary && { summary }) }
  }

  #has(path: string): boolean {
    return Object.hasOwn(this.index.pages, path)
  }
}

function withoutExtension(path: string): string {
  return path.replace(/\.(?:mdx?|markdown|rst|ipynb)$/, '')
}

/** Hosts give a page's path in full or from their own folder, and the index has it from the site's. */
function pathInIndex({ pages, folder }: SiteIndex, path: string): string {
  const fromFolder = path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path
  const exact = [fromFolder, path].find((each) => Object.hasOwn(pages, each))
  if (exact !== undefined) return exact
  const names = path.split('/')
  const ends = names.map((_, index) => ({
    end: names.slice(index).join('/'),
    inFolder: names[index - 1] === folder,
  }))
  const indexed = ends.filter(({ end }) => Object.hasOwn(pages, end))
  return (
    (indexed.find(({ inFolder }) => inFolder) ?? ends.findLast(({ inFolder }) => inFolder) ?? indexed[0])
      ?.end ?? path
  )
}

function namesOf(index: SiteIndex): Map<string, Located[]> {
  const names = new Map<string, Located[]>()
  for (const [path, page] of Object.entries(index.pages)) {
    for (const anchor of page.anchors) {
      const name = anchor.label ?? (anchor.custom && normalizeName(anchor.id))
      if (!name) continue
      const list = names.get(name) ?? []
      // Three are enough to tell a lone name from a repeated one, whichever page asks.
      if (anchor.label || list.length < 3) list.push({ path, anchor })
      names.set(name, list)
    }
  }
  return names
}
