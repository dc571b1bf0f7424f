// What Hugo does with a link: `ref` and `relref` look a page up, and so may a render hook.
import { posix } from 'node:path'
import type { LinkToFollow, Route, ServedPage, SiteContext } from '#site/public'
import { ARGUMENT } from '../shared/templates.js'
import { isPage } from '../shared/tools.js'
import type { HugoConfig } from './config.js'
import { Content, type HugoPage, keyOf } from './content.js'
import type { Hook } from './layouts.js'
import { Urls } from './urls.js'

const unchecked = (reason: string): Route => ({ kind: 'unchecked', reason })

/** The pages of a site, and the ways to them. */
export class HugoLinks {
  readonly content: Content
  readonly urls: Urls
  readonly byFile: Map<string | undefined, HugoPage>
  private readonly byOutput: Map<string | undefined, string>

  constructor(
    private readonly config: HugoConfig,
    context: SiteContext,
    private readonly hooks: Record<'link' | 'image', Hook>,
  ) {
    this.content = new Content(config, context)
    this.urls = new Urls(config, this.content)
    this.byFile = new Map(this.content.pages.toReversed().map((page) => [page.file, page]))
    this.byOutput = new Map(this.urls.pages.map(({ output, file }) => [output, file]))
  }

  follow({ path, syntax, tag, attributes, isEmbedded }: LinkToFollow, from: ServedPage): Route {
    const page = this.byFile.get(from.file)
    const asWritten = { kind: 'url', path: this.canonical(path) } as const
    if (tag === ARGUMENT) return unchecked('a shortcode decides where it leads')
    if (!page) return syntax === 'template' ? unchecked('its file is no page') : asWritten
    if (syntax === 'template') {
      const language = this.config.languages.find(({ code }) => code === attributes) ?? page.language
      return this.toPage(path, { ...page, language })
    }
    if (this.config.hasManyHosts) return unchecked('each language has a host of its own')
    if (syntax !== 'markdown') return asWritten
    const hook = this.hooks[isEmbedded ? 'image' : 'link']
    const mayHaveHook = hook === 'none' && this.config.missing.length > 0
    if (hook === 'none' && !mayHaveHook)
      return isPage(path)
        ? { ...asWritten, hint: 'Hugo leaves it as it is. Use the shortcode relref.' }
        : asWritten
    const found = this.byHook(path.replace(/^\.\//, ''), page, isEmbedded)
    if (hook === 'embedded') return found ?? asWritten
    // A hook is not written to break an address that works, but it may look the page up in another language.
    const url = posix.join(path.startsWith('/') ? '/' : from.url.replace(/[^/]*$/, ''), asWritten.path)
    const isSame = found?.kind !== 'file' || !isPage(found.file) || this.fileAt(url) === found.file
    if ((this.isServed(url) && isSame) || (mayHaveHook && !found)) return asWritten
    return unchecked(
      mayHaveHook
        ? 'a module that is not here may have a render hook'
        : 'a render hook decides where it leads',
    )
  }

  /** Where `ref`, `relref` or a menu's `pageRef` leads. */
  toPage(ref: string, from: HugoPage): Route {
    const [page, other] = this.content.find(ref, from, true)
    if (page && other)
      return {
        kind: 'broken',
        message: `"${ref}" may mean "${page.path}" or "${other.path}". Write its path.`,
      }
    if (page) return this.routeTo(page)
    // The lists of taxonomies are not in the tree.
    const url = posix.join(from.language.top, keyOf(ref), '/')
    if (this.urls.terms.has(url)) return { kind: 'url', path: url }
    if (this.content.adapted.length + this.config.missing.length > 0 && !isPage(ref))
      return unchecked('a content adapter or a module may make that page')
    return { kind: 'broken', message: `Hugo finds no page "${ref}".` }
  }

  /** With `canonifyURLs` or `relativeURLs`, a path from the top counts from the base. */
  private canonical(path: string): string {
    const { fields, base } = this.config
    const isRebased = (fields.canonifyurls === true || fields.relativeurls === true) && path.startsWith('/')
    return isRebased && !path.startsWith(base) ? base + path.slice(1) : path
  }

  /** What Hugo's own hook finds: a page, a file of the page's bundle, or an asset. */
  private byHook(path: string, from: HugoPage, isImage: boolean): Route | undefined {
    const [page] = isImage ? [] : this.content.find(path, from, false)
    if (page && !page.whyNotBuilt) return this.routeTo(page)
    const isOwn = from.kind !== 'page' && !path.startsWith('..')
    const file = isOwn ? this.urls.resources.get(keyOf(posix.join(from.path, path))) : undefined
    const found = file ?? this.urls.assets.get(path.replace(/^\//, ''))
    return found === undefined ? undefined : { kind: 'file', file: found }
  }

  private routeTo(page: HugoPage): Route {
    const { file } = page
    return file !== undefined && isPage(file)
      ? { kind: 'file', file }
      : { kind: 'url', path: this.urls.urlOf(page) }
  }

  /** Whether the build has something at a URL. */
  isServed(url: string): boolean {
    return (
      this.fileAt(url) !== undefined ||
      [url, posix.join(url, 'index.html')].some((each) => this.urls.others.has(each))
    )
  }

  private fileAt(url: string): string | undefined {
    return this.byOutput.get(url) ?? this.byOutput.get(posix.join(url, 'index.html'))
  }
}
