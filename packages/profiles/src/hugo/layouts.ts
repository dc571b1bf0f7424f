// The templates that have a say in a page's links and ids. They are looked at, and never run.
import type { SiteContext } from '#site/public'
import { escapeRegExp } from '../shared/tools.js'
import { type HugoConfig, under } from './config.js'

/** What makes the address of a link or an image: nothing, Hugo's own render hook, or the site's. */
export type Hook = 'none' | 'embedded' | 'own'

/** A hook that only adds attributes, such as a target, has this. */
const AS_WRITTEN = /\b(?:href|src)="\{\{-?\s*\.Destination\s*(?:\|\s*safeURL\s*)?-?\}\}"/g

/** The templates of a site and its themes. */
export class Layouts {
  private found: { path: string; file: string }[] | undefined

  constructor(
    private readonly config: HugoConfig,
    private readonly context: SiteContext,
  ) {}

  /** The text of a shortcode's template, if the site has one. */
  shortcode(name: string): string | undefined {
    return this.textsOf(new RegExp(`(?:^|/)_?shortcodes/${escapeRegExp(name)}\\.`))[0]
  }

  /** Whether a render hook may give headings other ids than Hugo's. */
  get changesIds(): boolean {
    return this.hooks('heading').some((text) => !text.includes('.Anchor'))
  }

  hookFor(kind: 'link' | 'image'): Hook {
    const { fields, languages, hasManyHosts } = this.config
    const { useembedded, enabledefault } = under(fields, `markup.goldmark.renderhooks.${kind}`)
    const use = useembedded ?? (enabledefault === undefined ? 'auto' : enabledefault ? 'fallback' : 'never')
    const hooks = use === 'always' ? [] : this.hooks(kind)
    const keepsAddress = (text: string) =>
      text.search(AS_WRITTEN) >= 0 && !/\b(?:href|src)=/.test(text.replace(AS_WRITTEN, ''))
    if (hooks.length > 0) return hooks.every(keepsAddress) ? 'none' : 'own'
    const sharesFiles =
      languages.length > 1 &&
      !hasManyHosts &&
      under(fields, 'markup.goldmark').duplicateresourcefiles !== true
    return use === 'never' || (use === 'auto' && !sharesFiles) ? 'none' : 'embedded'
  }

  private hooks(kind: string): string[] {
    return this.textsOf(new RegExp(`(?:^|/)_markup/render-${kind}\\.html$`))
  }

  private textsOf(pattern: RegExp): string[] {
    this.found ??= [...this.config.filesIn('layouts')]
    return this.found
      .filter(({ path }) => pattern.test(path))
      .map(({ file }) => this.context.read(file) ?? '')
  }
}
