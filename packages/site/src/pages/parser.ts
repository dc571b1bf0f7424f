import MarkdownIt, { type MarkdownIt as Instance } from 'markdown-it'
import footnote from 'markdown-it-footnote'
import type { Config, Message, Results } from '#core'
import { createPlugin, markupSteps } from '#markdown-it'
import { attachAll } from '#preset'
import { isMdx } from '../files/paths.js'
import { type Visitor, visiting } from './addresses.js'
import { falseHeadings } from './false-headings.js'
import { parseFrontMatter, splitFrontMatter } from './front-matter.js'
import { attributeIds, hasHostInclude, indentedBodies } from './host-markup.js'
import { mdx } from './mdx.js'
import { skim } from './skim.js'

/** A page that has been parsed. */
export interface Parsed {
  results: Results
  /** Its front matter, unparsed. */
  frontMatter: string
  /** Whether the host would add to it, so that its ids are not all known. */
  isPartial: boolean
  /** A message for each line that looks like a heading and is none. */
  falseHeadings: Message[]
  render(): string
}

/** Reads pages as most hosts would: with tables, raw HTML, footnotes and front matter. */
export class Parser {
  private readonly instances = new Map<string, Instance>()
  private visitor: Visitor = {}

  constructor(private readonly config: Config) {}

  /** Parses a page. */
  parse(text: string, path: string | undefined, visitor: Visitor = {}): Parsed {
    return this.parseWith(this.instanceFor(path, false), text, path, visitor)
  }

  /** The same, faster, for a page whose HTML is not wanted. */
  skim(text: string, path: string, visitor: Visitor): Omit<Parsed, 'render'> {
    return this.parseWith(this.instanceFor(path, true), text, path, visitor)
  }

  private parseWith(md: Instance, text: string, path: string | undefined, visitor: Visitor): Parsed {
    const { body, frontMatter } = splitFrontMatter(text)
    const data = frontMatter.includes('substitutions') ? parseFrontMatter(frontMatter) : undefined
    const env: { path: string | undefined; frontmatter: unknown; markmoor?: Results } = {
      path,
      frontmatter: data,
    }
    this.visitor = visitor
    const tokens = md.parse(body, env)
    return {
      results: env.markmoor as Results,
      frontMatter,
      isPartial: hasHostInclude(tokens),
      falseHeadings: falseHeadings(body, tokens, path),
      render: () => md.renderer.render(tokens, md.options, env),
    }
  }

  private instanceFor(path: string | undefined, skims: boolean): Instance {
    const key = `${isMdx(path)} ${skims}`
    let md = this.instances.get(key)
    if (!md) {
      const plugin = createPlugin((engine, options) => {
        attachAll(engine, options)
        engine.add([visiting(() => this.visitor)])
      }, markupSteps)
      md = new MarkdownIt({ html: true }).use(footnote).use(plugin, this.config).use(attributeIds)
      if (isMdx(path)) md.use(mdx)
      if (skims) md.use(skim).use(indentedBodies)
      this.instances.set(key, md)
    }
    return md
  }
}
