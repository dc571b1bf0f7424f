// What a profile notes about a page while it is read.
import { resolve } from 'node:path'
import type { Token } from 'markdown-it'
import { type Anchor, LineIndex, type Message, type Point } from '#core'
import { isInside, realPathOf } from '../files/paths.js'
import { textOf } from '../files/read.js'
import type { PageNotes, PageReading, SourceLine, WrittenLink } from '../profile/page-reading.js'
import { type FrontMatter, parseFrontMatter } from './front-matter.js'
import { linkAt } from './link-source.js'

/** The ids from `prefix + first` to `prefix + last`. */
export type NumberedIds = [prefix: string, first: number, last: number]

/** Runs a profile's steps on one page, and holds what they have found. */
export class Notes {
  /** Why the page may have ids that cannot be known. */
  openBecause: string | undefined
  readonly ids: string[] = []
  readonly numberedIds: NumberedIds[] = []
  readonly removedIds: Set<string> = new Set()
  readonly links: (WrittenLink & Point)[] = []
  readonly embeds: string[] = []
  readonly pulled: string[] = []
  readonly missing: Message[] = []
  private lines: readonly SourceLine[] | undefined
  /** The lines that were parsed, if a link among them may have attributes. */
  private linesWithBraces: string[] | undefined
  private readonly page: PageNotes

  constructor(
    private readonly reading: PageReading,
    private readonly file: string,
    private readonly frontMatter: string,
  ) {
    let data: FrontMatter | undefined
    this.page = {
      file,
      frontMatter() {
        data ??= parseFrontMatter(frontMatter)
        return data
      },
      mayHaveOtherIds: (reason) => {
        this.openBecause ??= reason
      },
    }
  }

  /** The text that the generator would parse. It may pull in the files below `top`. */
  rewrite(text: string, top: string): string {
    let index: LineIndex | undefined
    this.lines = this.reading.rewrite?.({
      ...this.page,
      text,
      pull: (file) => {
        this.pulled.push(file)
        return isWithin(top, file) ? textOf(file)?.replace(/\r\n?/g, '\n') : undefined
      },
      addTagLink: (link, offset) => {
        index ??= new LineIndex(text)
        const [line, column] = index.at(offset)
        this.links.push({
          ...link,
          isEmbedded: false,
          syntax: 'template',
          line: line + 1,
          column: column + 1,
        })
      },
      reportMissing: ({ file, line }, message) => {
        this.missing.push({ code: 'include-failed', severity: 'error', message, file, line, column: 1 })
      },
    })
    return this.lines?.map((line) => line.text).join('\n') ?? text
  }

  /** Shows the profile the parsed page. `source` is the file's whole text. */
  inspect(text: string, tokens: readonly Token[], source: string, anchors: readonly Anchor[]): void {
    if (/[)\]]\{/.test(text)) this.linesWithBraces = text.split('\n')
    const offsets = new Map<string, number>()
    let index: LineIndex | undefined
    this.reading.inspect?.({
      ...this.page,
      text,
      tokens,
      anchors,
      frontMatterSource: this.frontMatter,
      addIds: (...ids) => void this.ids.push(...ids),
      addNumberedIds: (...range) => void this.numberedIds.push(range),
      removeIds: (...ids) => {
        for (const id of ids) this.removedIds.add(id)
      },
      embed: (file) => void this.embeds.push(file),
      addLink: (link) => {
        const offset = offsetOf(source, link.url, (offsets.get(link.url) ?? -1) + 1)
        offsets.set(link.url, offset)
        index ??= new LineIndex(source)
        const [line, column] = index.at(offset)
        this.links.push({ ...link, line: line + 1, column: column + 1 })
      },
    })
  }

  /** What the braces right after a link of the parsed text hold. */
  attributesOf(link: WrittenLink & Point & { file: string }): string | undefined {
    if (!this.linesWithBraces || link.syntax !== 'markdown' || link.file !== this.file) return undefined
    return /^\{([^{}]*)\}/.exec(linkAt(this.linesWithBraces, link).after)?.[1]
  }

  /** Where a point of the parsed text is written. */
  relocate<At extends Point & { file?: string | undefined }>(at: At): At {
    if (!this.lines || (at.file !== undefined && resolve(at.file) !== this.file)) return at
    const origin = this.lines[at.line - 1]
    if (!origin) return at
    return {
      ...at,
      file: origin.file,
      line: origin.line,
      column: Math.max(1, at.column - (origin.shift ?? 0)),
    }
  }
}

/** Where an address stands by itself, and not as the start or end of a longer one. */
function offsetOf(source: string, url: string, from: number): number {
  const first = url === '' ? -1 : source.indexOf(url, from)
  for (let at = first; at >= 0; at = source.indexOf(url, at + 1))
    if (!/[\w/.#-]/.test(source.charAt(at - 1) + source.charAt(at + url.length))) return at
  return first >= 0 ? first : Math.max(0, from - 1)
}

function isWithin(top: string, file: string): boolean {
  const [realTop, realFile] = [top, file].map(realPathOf)
  return realTop !== undefined && realFile !== undefined && isInside(realTop, realFile)
}
