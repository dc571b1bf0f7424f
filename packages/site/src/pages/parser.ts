import MarkdownIt, { type MarkdownIt as Instance } from 'markdown-it'
import footnote from 'markdown-it-footnote'
import type { Config, Message, Results } from '#core'
import { createPlugin } from '#markdown-it'
import type { Attach } from '#preset'
import { isMdx } from '../files/paths.js'
import type { PageReading } from '../profile/page-reading.js'
import { type Visitor, visiting } from './addresses.js'
import { attributeIds } from './attribute-ids.js'
import { falseHeadings } from './false-headings.js'
import { parseFrontMatter, splitFrontMatter } from './front-matter.js'
import { mdx } from './mdx.js'
import { Notes } from './notes.js'
import { skim } from './skim.js'
import { undefinedNames } from './undefined-names.js'
import { type Unread, unreadLinks } from './unread-links.js'

/** A page that has been parsed. */
export interface Parsed {
  results: Results
  /** Its front matter, unparsed. */
  frontMatter: string
  /** What the generator adds to it. Positions in the other fields are yet to be relocated by this. */
  notes: Notes
  /** A message for each line that looks like a heading and is none. */
  falseHeadings: Message[]
  /** The links that only the generator completes. They are noted when a page is skimmed. */
  unreadLinks: Unread[]
  render(): string
}

/** How the pages of one site are parsed. */
export interface Dialect {
  /** The plugins of ours that take part. */
  attach: Attach
  reading: PageReading
  /** The folder from which the generator may pull files in. */
  top: string
}

/** Reads pages as most hosts would, with tables, raw HTML, footnotes and front matter, and as a profile adds. */
export class Parser {
  private readonly instances = new Map<string, Instance>()
  private visitor: Visitor = {}
  private unread: Unread[] = []

  constructor(
    private readonly config: Config,
    private readonly dialect: Dialect,
  ) {}

  /** Parses a page. */
  parse(text: string, path: string | undefined, visitor: Visitor = {}): Parsed {
    return this.parseWith(false, text, path, visitor)
  }

  /** Parses a page as its generator does, and faster, where its HTML is not wanted. */
  skim(text: string, path: string, visitor: Visitor): Omit<Parsed, 'render'> {
    return this.parseWith(true, text, path, visitor)
  }

  private parseWith(skims: boolean, text: string, path: string | undefined, visitor: Visitor): Parsed {
    const md = this.instanceFor(path, skims)
    const { body: written, frontMatter } = splitFrontMatter(text)
    const { reading } = this.dialect
    const { optionsOf, rewrite } = reading
    const notes = new Notes(skims ? reading : { ...(rewrite && { rewrite }) }, path ?? '', frontMatter)
    const body = notes.rewrite(written, this.dialect.top)
    const data = (optionsOf ? frontMatter : frontMatter.includes('substitutions'))
      ? parseFrontMatter(frontMatter)
      : undefined
    const env: { path: string | undefined; frontmatter: unknown; markmoor?: unknown } = {
      path,
      frontmatter: data,
      markmoor: data && optionsOf?.(data),
    }
    this.visitor = visitor
    this.unread = []
    const tokens = md.parse(body, env)
    const results = env.markmoor as Results
    notes.inspect(body, tokens, text, results.anchors)
    return {
      results,
      frontMatter,
      notes,
      falseHeadings: falseHeadings(body, tokens, path),
      unreadLinks: this.unread,
      render: () => md.renderer.render(tokens, md.options, env),
    }
  }

  private instanceFor(path: string | undefined, skims: boolean): Instance {
    const { attach, reading } = this.dialect
    const asMdx = path !== undefined && (reading.isMdx?.(path) ?? isMdx(path))
    const key = `${asMdx} ${skims}`
    let md = this.instances.get(key)
    if (!md) {
      const plugin = createPlugin((engine, options) => {
        attach(engine, options)
        engine.add([visiting(() => this.visitor, reading.linkAttributes)])
      })
      md = new MarkdownIt({ html: true }).use(footnote).use(plugin, this.config)
      if (asMdx) md.use(mdx)
      if (skims && !reading.resolvesLinkNames) md.use(undefinedNames)
      if (skims) unreadLinks(md, reading.resolvesLinkNames === true, (link) => this.unread.push(link))
      reading.addSyntax?.(md)
      if (skims) reading.setUp?.(md.use(skim, reading), { isMdx: asMdx })
      else md.use(attributeIds)
      this.instances.set(key, md)
    }
    return md
  }
}
