import { dirname, posix } from 'node:path'
import { didYouMean, folderOf, idPartOf, spellingNote } from '#core'
import { isPage, pathFrom } from '../files/paths.js'
import type { Link } from '../pages/scan.js'
import type { GeneratorSite, Route, ServedPage } from '../profile/questions.js'
import type { Generator } from '../project/generator.js'
import { isElsewhere, slipHint, splitAddress } from './address.js'
import { Folders } from './folders.js'
import { type Fragments, fragmentVerdict } from './fragments.js'
import type { Verdict } from './verdict.js'

/** How many redirects in a row are followed. */
export const MOST_REDIRECTS = 10

/** What following needs to know of a site: a generator tells it, and so does a built folder. */
type FollowedSite = Pick<Generator, 'context' | 'urls' | 'owns'> & {
  site: Pick<GeneratorSite, 'base' | 'pages' | 'follow' | 'mayServe' | 'whyNoPage' | 'linksNeedBase'>
}

/** Follows links by a generator's own rules: among the files where it rewrites them, and else among the URLs. */
export class Follower {
  private readonly folders = new Folders()

  constructor(
    private readonly generator: FollowedSite,
    private readonly fragments: Pick<Fragments, 'inFile'>,
  ) {}

  /** Whether a link that the page `from` shows arrives. `url` is where the browser would look, if it is asked to. */
  follow(link: Link, from: ServedPage): Verdict & { url?: string } {
    const { path, fragment } = splitAddress(link.url)
    if (path === '') return this.fragments.inFile(from.file, fragment, link, from.file)
    const route = routeOf(this.generator.site, link, path, from)
    return route ? this.along(route, link, from.url) : {}
  }

  /** The same for a link whose route is known, on the page at the URL `from`. */
  along(route: Route, link: Link, from: string): Verdict & { url?: string } {
    const { path, fragment } = splitAddress(link.url)
    if (route.kind === 'broken') return { fault: route.message }
    if (route.kind === 'unchecked') return { unchecked: route.reason }
    if (route.kind === 'file') return this.toFile(route.file, route.fragment ?? fragment, link, path)
    const url = resolveUrl(from, route.path)
    const verdict = this.toUrl(url, route.fragment ?? fragment, link, 0)
    return { url, ...(verdict ?? { fault: this.urlFault(url, link, path, route.hint) }) }
  }

  private toFile(file: string, fragment: string, link: Link, path: string): Verdict {
    const { generator, folders } = this
    const { site, context, urls } = generator
    const target = folders.exactly(context.top, file)
    // Only a host that shows the files themselves has a page for a folder.
    if (!target || (target.isFolder && (site.pages || link.isEmbedded)))
      return { fault: this.fileFault(file, link, path) }
    if (target.isFolder) return fragmentVerdict({ known: new Set() }, fragment, `in "${path}"`)
    if (isPage(file) && !generator.owns(file)) return {}
    if (isPage(file) && !urls.pageOf(file))
      return { fault: `"${path}" is no page of the site: ${site.whyNoPage?.(file) ?? 'it is not built'}.` }
    return this.inFile(file, fragment, link)
  }

  private inFile(file: string, fragment: string, link: Link): Verdict {
    return { ...this.fragments.inFile(file, fragment, link), reached: file }
  }

  /** Gives no verdict if nothing is there. */
  private toUrl(url: string, fragment: string, link: Link, redirects: number): Verdict | undefined {
    const { site, urls } = this.generator
    const answer = urls.at(url)
    if (!answer) {
      if (!`${url}/`.startsWith(site.base)) return this.outside(url)
      const unchecked = site.mayServe?.(url)
      return unchecked === undefined ? undefined : { unchecked }
    }
    if (answer.kind === 'page' && link.isEmbedded) return undefined
    if (answer.kind === 'page') return this.inFile(answer.file, fragment, link)
    if (answer.kind === 'file') return isPage(answer.file) ? {} : this.inFile(answer.file, fragment, link)
    if (answer.kind === 'generated') {
      const openBecause = answer.ids ? undefined : 'the generator makes that page, and its ids'
      return fragmentVerdict({ known: new Set(answer.ids), openBecause }, fragment, `at "${url}"`)
    }
    if (isElsewhere(answer.to))
      return idPartOf(fragment) === undefined ? {} : { unchecked: 'it is redirected to another site' }
    if (redirects === MOST_REDIRECTS) return { fault: `The redirects from "${url}" never end.` }
    const to = splitAddress(answer.to)
    const next = resolveUrl(url, to.path)
    return (
      this.toUrl(next, to.fragment || fragment, link, redirects + 1) ?? {
        fault: `"${url}" is redirected to "${next}", where there is no page.`,
      }
    )
  }

  /** Another site may serve a URL outside the base, even if this one has the same path below its base. */
  private outside(url: string): Verdict {
    const { site, urls } = this.generator
    const within = site.base + url.slice(1)
    if (url === '/' || !urls.at(within))
      return { unchecked: `it leaves the site, which is at "${site.base}"` }
    if (site.linksNeedBase) return { fault: `"${url}" lacks the site's base.${didYouMean(within)}` }
    return { unchecked: `it seems to lack the site's base, since there is "${within}"`, lacksBase: true }
  }

  private fileFault(file: string, link: Link, path: string): string {
    const { top } = this.generator.context
    const start = `There is no ${link.isEmbedded ? 'file' : 'page or file'} "${path}".`
    const respelled = this.folders.respell(top, pathFrom(top, file), true)
    const found = respelled === undefined ? undefined : this.folders.find(top, respelled)
    if (!found || found.isFolder || found.path === file || (link.isEmbedded && isPage(found.path)))
      return start + slipHint(path, link.url)
    const known = pathFrom(dirname(link.file), found.path)
    return start + spellingNote(path.replace(/^\.\//, ''), known) + didYouMean(known)
  }

  private urlFault(url: string, link: Link, path: string, hint: string | undefined): string {
    const start = `There is no ${link.isEmbedded ? 'file' : 'page or file'} "${link.origin ?? ''}${path}".`
    const slip = slipHint(path, link.url)
    if (slip) return start + slip
    const where = url === path ? '' : ` A browser looks for it at "${url}".`
    if (hint) return `${start}${where} ${hint}`
    const known = link.isEmbedded ? undefined : this.generator.urls.nearest(url)
    return start + where + spellingNote(url, known) + didYouMean(known)
  }
}

/** What a site's generator does with a link. It rewrites none that names a host. */
export function routeOf(
  site: Pick<GeneratorSite, 'follow'>,
  link: Link,
  path: string,
  from: ServedPage,
): Route | undefined {
  if (link.origin === undefined) return site.follow?.({ ...link, path }, from)
  return path.startsWith('/') ? { kind: 'url', path } : undefined
}

/** A path as a browser resolves it on the page at `from`. */
export function resolveUrl(from: string, path: string): string {
  if (path === '') return from
  const full = (path.startsWith('/') ? '' : folderOf(from)) + path
  return posix.normalize(full.replace(/(?<=^|\/)\.\.?$/, '$&/'))
}
