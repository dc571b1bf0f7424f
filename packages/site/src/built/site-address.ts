import { decodePercents } from '#core'
import { InputError } from '../input-error.js'
import type { HtmlPage } from './html-page.js'

/** Where a built folder is served. */
export interface SiteAddress {
  /** The decoded path of its top, which starts and ends in `/`. */
  base: string
  /** Its host, if that is known. Links to it are then the site's own. */
  host: string | undefined
}

/** A page, by its path in the folder. */
export type Sample = [path: string, page: Pick<HtmlPage, 'canonical' | 'links' | 'redirect'>]

/** The address that the user has given: a whole URL, or a path. */
export function givenAddress(written: string): SiteAddress {
  const isWhole = /^https?:\/\//i.test(written)
  if (isWhole ? !URL.canParse(written) : !/^\/(?!\/)/.test(written))
    throw new InputError(
      `The base must be such as /docs/ or https://example.org/docs/, but it is "${written}".`,
    )
  const { host, pathname } = new URL(written, 'http://site.invalid')
  return { base: decodePercents(pathname).replace(/\/?$/, '/'), host: isWhole ? host : undefined }
}

/** The address that some pages show: by the paths at which they load their files, and by their canonical URLs. */
export function addressShownBy(samples: readonly Sample[], files: ReadonlySet<string>): SiteAddress {
  const own = samples.flatMap(([path, { canonical, redirect }]) =>
    redirect ? [] : (topOf(canonical, path) ?? []),
  )
  const rooted = samples.flatMap(([, { links }]) => links.filter(({ url }) => /^\/(?!\/)/.test(url)))
  const basesOf = (links: typeof rooted) => links.flatMap(({ url }) => baseOf(url, files) ?? [])
  const base =
    commonest(basesOf(rooted.filter(({ isEmbedded }) => isEmbedded))) ??
    commonest(own.map((each) => each.base)) ??
    // One link that seems to start with a base is more likely broken.
    commonest(basesOf(rooted.filter(({ isEmbedded }) => !isEmbedded)), Math.max(3, rooted.length / 2)) ??
    '/'
  return { base, host: commonest(own.flatMap((each) => (each.base === base && each.host) || [])) }
}

/** What is left of a page's canonical URL without the page's path. */
function topOf(canonical: string | undefined, path: string): SiteAddress | undefined {
  if (!canonical || !/^https?:\/\//i.test(canonical) || !URL.canParse(canonical)) return undefined
  const { host, pathname } = new URL(canonical)
  const route = (url: string) => url.replace(/(?:\/index\.html?|\.html?|\/)?$/, '/')
  const [whole, end] = [route(decodePercents(pathname)), route(`/${path}`)]
  return whole.endsWith(end) ? { host, base: whole.slice(0, whole.length - end.length + 1) } : undefined
}

/** The shortest start of an address after which the rest is in the folder. */
function baseOf(url: string, files: ReadonlySet<string>): string | undefined {
  const path = decodePercents(url.replace(/[?#].*/s, ''))
  for (const { index } of path.matchAll(/\/(?!$)/g)) {
    const rest = path.slice(index + 1)
    const tries = [rest, `${rest}.html`, rest.replace(/\/?$/, '/index.html')]
    if (tries.some((each) => files.has(each))) return path.slice(0, index + 1)
  }
  return undefined
}

function commonest(values: readonly string[], least = 1): string | undefined {
  const counts = new Map<string, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  const [best] = [...counts].sort((a, b) => b[1] - a[1])
  return best && best[1] >= least ? best[0] : undefined
}
