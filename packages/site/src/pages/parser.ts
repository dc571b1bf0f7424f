import MarkdownIt, { type MarkdownIt as Instance } from 'markdown-it'
import footnote from 'markdown-it-footnote'
import type { Config, Page, Results } from '#core'
import { allFeatures, createPlugin } from '#markdown-it'
import { isMdx } from '../files/paths.js'
import { parseFrontMatter, splitFrontMatter } from './front-matter.js'
import { attributeIds, hasHostInclude } from './host-markup.js'
import { mdx } from './mdx.js'
import { skim } from './skim.js'

/** A page that has been parsed. */
export interface Parsed {
  results: Results
  /** Its front matter, unparsed. */
  yaml: string
  /** Whether the host would add to it, so that its ids are not all known. */
  isPartial: boolean
  render(): string
}

/** Reads pages as most hosts would: with tables, raw HTML, footnotes and front matter. */
export class Parser {
  private readonly instances = new Map<string, Instance>()
  private visit: ((page: Page) => void) | undefined

  constructor(private readonly config: Config) {}

  /** Parses a page. `visit` sees it once it is finished, and may still change its links. */
  parse(text: string, path: string | undefined, visit?: (page: Page) => void): Parsed {
    return this.parseWith(this.instanceFor(path, false), text, path, visit)
  }

  /** The same, faster, for a page whose HTML is not wanted. */
  skim(text: string, path: string, visit: (page: Page) => void): Omit<Parsed, 'render'> {
    return this.parseWith(this.instanceFor(path, true), text, path, visit)
  }

  private parseWith(
    md: Instance,
    text: string,
    path: string | undefined,
    visit?: (page: Page) => void,
  ): Parsed {
    const { body, yaml } = splitFrontMatter(text)
    const frontmatter = yaml.includes('substitutions') ? parseFrontMatter(yaml) : undefined
    const env: { path: string | undefined; frontmatter: unknown; markmoor?: Results } = { path, frontmatter }
    this.visit = visit
    const tokens = md.parse(body, env)
    return {
      results: env.markmoor as Results,
      yaml,
      isPartial: hasHostInclude(tokens),
      render: () => md.renderer.render(tokens, md.options, env),
    }
  }

  private instanceFor(path: string | undefined, skims: boolean): Instance {
    const key = `${isMdx(path)} ${skims}`
    let md = this.instances.get(key)
    if (!md) {
      const plugin = createPlugin([...allFeatures, { finish: (page) => this.visit?.(page) }])
      md = new MarkdownIt({ html: true }).use(footnote).use(plugin, this.config).use(attributeIds)
      if (isMdx(path)) md.use(mdx)
      if (skims) md.use(skim)
      this.instances.set(key, md)
    }
    return md
  }
}
