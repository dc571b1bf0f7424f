import { join } from 'node:path'
import { decodePercents, type Message } from '#core'
import { encodePath, isFolder } from '../files/paths.js'
import { failureOf } from '../files/read.js'
import { InputError } from '../input-error.js'
import { siteContext } from '../profile/context.js'
import { type HtmlPage, type HtmlReader, htmlReader } from './html-page.js'
import { addressShownBy, givenAddress, type Sample, type SiteAddress } from './site-address.js'

/** How many pages are asked for the site's address. */
const SAMPLES = 12
const UNKNOWN_HOST = 'site.invalid'

/** A folder of built HTML, and the address at which it is served. Paths count from the folder. */
export class BuiltFolder {
  readonly files: ReadonlySet<string>
  /** The HTML files. */
  readonly pages: readonly string[]
  readonly address: SiteAddress
  private readonly unread = new Map<string, Message>()

  private constructor(
    readonly top: string,
    private readonly reader: HtmlReader,
    base: string | undefined,
  ) {
    const files = siteContext(top, undefined, top, {}).filesIn(top)
    this.files = new Set(files)
    // macOS leaves a binary `._name.html` beside each file on a foreign disk.
    this.pages = files.filter((path) => /(?:^|\/)(?!\._)[^/]*\.html?$/i.test(path))
    if (this.pages.length === 0)
      throw new InputError(`There are no HTML files in ${top}. Build the site first.`)
    this.address = base === undefined ? addressShownBy(this.samples(), this.files) : givenAddress(base)
  }

  /** `base` is where the folder is served. The default is what its pages show. */
  static async open(top: string, base?: string): Promise<BuiltFolder> {
    if (!isFolder(top)) throw new InputError(`There is no folder ${top}. Build the site first.`)
    return new BuiltFolder(top, await htmlReader(), base)
  }

  /** A message for each page that could not be read. */
  get failures(): Message[] {
    return [...this.unread.values()]
  }

  fileOf(path: string): string {
    return join(this.top, path)
  }

  /** A page's URL from the site's top, as it is written in an address. */
  routeOf(path: string): string {
    return encodePath(path.replace(/(?<=^|\/)index\.html?$/, ''))
  }

  /** A page's URL, decoded and with the base. */
  urlOf(path: string): string {
    return this.address.base + decodePercents(this.routeOf(path))
  }

  /** Reads a page. Nothing of it is kept. */
  read(path: string): HtmlPage | undefined {
    try {
      return this.reader(this.fileOf(path))
    } catch (error) {
      this.unread.set(path, failureOf('read', this.fileOf(path), error))
      return undefined
    }
  }

  /** Gives the path and fragment that a browser makes of an address on a page, or nothing if it is another site's. */
  resolverOn(path: string, page: HtmlPage): (url: string) => string | undefined {
    const { base, host = UNKNOWN_HOST } = this.address
    const own = `https://${host}${encodePath(base)}${this.routeOf(path)}`
    const from = (page.base && parsed(page.base, own)?.href) || own
    return (written) => {
      const url = parsed(written, from)
      const isOwn = url?.host === host && url.protocol.startsWith('http')
      return isOwn ? url.pathname.replace(/\/{2,}/g, '/') + url.hash : undefined
    }
  }

  /** Pages from all over the folder, and the one for errors, whose links must start with the base. */
  private samples(): Sample[] {
    const step = Math.ceil(this.pages.length / SAMPLES)
    return this.pages
      .filter((path, index) => index % step === 0 || path === '404.html' || path === 'index.html')
      .flatMap((path): Sample[] => {
        const page = this.read(path)
        return page ? [[path, page]] : []
      })
  }
}

function parsed(url: string, from: string): URL | undefined {
  try {
    return new URL(url, from)
  } catch {
    return undefined
  }
}
