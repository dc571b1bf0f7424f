// Text that may name what moves, in places where only the site's generator knows what it means.
import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import {
  entriesOf,
  frontMatterText,
  isFolder,
  isInside,
  isPage,
  lastName,
  type Project,
  plainNames,
  splitAddress,
  stemOf,
} from '#site'
import type { Move } from '../edits/changes.js'
import { isLive, type Span, spansOf } from '../written/markup.js'
import type { SourceFile } from '../written/survey.js'

/** A template's tag, with the rest of the address that it may start. Templates run before Markdown, so in code too. */
const TEMPLATE_TAG = /\{[{%].*?[%}]\}[^\s()<>"']*/dg
/** The value of a component's attribute, where that is an expression. */
const EXPRESSION = /(?<=\w=)\{[^{}]*\}/dg
/** The slash of a closing tag starts no path. */
const WORD = /(?!(?<=<)\/[\w.-]+>)[^\s"'`<>()[\]=,;|{}]+/dg
/** A template's tag that finds a page by its bare name. */
const LOOKS_UP_PAGE = /\{[{%][^{}]*\b(?:(?:rel)?ref|post_url|GetPage)\b/
/** A folder's name before a placeholder, as in `/guide/%s` or `/guide/{{ name }}`. */
const OPEN_NAME = /([^/]+)\/(?:%[sv]|\{\{|\$\{)/
const WEB_ADDRESS = /^(?:https?:)?\/\/[^/]+/

/** Whether a page is served at the URL of its folder, by most generators. */
export const isIndex = (file: string): boolean => isPage(file) && lastName(basename(file)) === ''

/** Finds the traces of one file or folder that moves. */
export class Traces {
  /** What its URL is likely to have in it. */
  private readonly names: string[]
  /** The addresses in the generator's config, without their scheme. One of them may be the site's. */
  private readonly homes: string[]

  /** `config` is the text of the generator's config. */
  constructor(
    project: Project,
    private readonly move: Move,
    config: string,
  ) {
    const { from, to } = move
    this.homes = config.match(/(?<=https?:)\/\/[^\s"']+/g) ?? []
    const folder = dirname(from)
    const slug = isPage(from) ? frontMatterText(project.scan(from).frontMatter, 'slug') : undefined
    // Some generators name a page by its folder, and call every file `page`.
    const own = lastName(from) === 'page' ? folder : from
    // A folder of pages may have a page that lists them, which goes with the last.
    const emptied = isPage(from) && entriesOf(folder).length === 1 && !isInside(folder, to) ? folder : ''
    this.names = [own, slug ?? '', emptied].map((path) => undated(lastName(path))).filter(Boolean)
  }

  /** Whether a path ends in the name of what moves, or goes through it. */
  isNamedBy(path: string): boolean {
    const names = plainNames(path).map(undated)
    return (isFolder(this.move.from) ? names : names.slice(-1)).some((name) => this.names.includes(name))
  }

  /** Whether the relative paths of a page will count from another folder or URL. */
  changesBaseOf(page: string): boolean {
    const { from, to } = this.move
    return isInside(from, page) && (dirname(from) !== dirname(to) || isIndex(from) !== isIndex(to))
  }

  /** The traces in a page that are none of its addresses. */
  inPage({ file, original: { text }, regions, addresses }: SourceFile): Span[] {
    const needsBase = (word: string) => this.changesBaseOf(file) && this.staysBehind(file, pathIn(word))
    const isTrace = (word: string) => this.isPathTo(word) || needsBase(word)
    const code = [
      ...spansOf(text, TEMPLATE_TAG),
      ...spansOf(text, EXPRESSION).filter(({ start }) => isLive(regions, start)),
    ].filter(({ match }) => match[0].match(WORD)?.some(isTrace))
    const taken = [...addresses, ...code]
    const words = spansOf(text, WORD).filter(({ start, end, match: [word] }) => {
      if (!(WEB_ADDRESS.test(word) ? isLive(regions, start) : regions.at(start) === 'front-matter'))
        return false
      // In the front matter of the page that moves, its name is the URL that it asks for.
      const isFound = file === this.move.from ? needsBase(word) : isTrace(word)
      return isFound && !taken.some((each) => each.start < end && start < each.end)
    })
    return [...code, ...words]
  }

  /** The traces in a layout, a script or data. A menu among the pages may name one by its bare name. */
  inOther(text: string, isAmongPages: boolean): Span[] {
    const stem = stemOf(basename(this.move.from))
    const mayBeBare = isAmongPages || LOOKS_UP_PAGE.test(text)
    return spansOf(text, WORD).filter(
      ({ match: [word], end }) =>
        this.isPathTo(word) ||
        (mayBeBare && pathIn(word) === stem) ||
        this.mayBeCompletedTo(word + text.slice(end, end + 2)),
    )
  }

  /** Whether a path goes to the folder of what moves, and leaves the name in it to a template. */
  private mayBeCompletedTo(word: string): boolean {
    const folder = OPEN_NAME.exec(word)?.[1]
    return folder?.toLowerCase() === basename(dirname(this.move.from)).toLowerCase()
  }

  /** Whether a path is relative, and names a file that does not move with its page. */
  private staysBehind(page: string, path: string): boolean {
    const file = join(dirname(page), path)
    return /^[^/].*\.\w/.test(path) && existsSync(file) && !isInside(this.move.from, file)
  }

  private isPathTo(word: string): boolean {
    if (WEB_ADDRESS.test(word) && !this.homes.some((home) => word.includes(home))) return false
    const path = pathIn(word.replace(WEB_ADDRESS, ''))
    return /\/|\.\w/.test(path) && this.isNamedBy(path)
  }
}

/** A word without its fragment, and without what follows a colon, such as the lines in `main.rs:2:9`. */
function pathIn(word: string): string {
  return splitAddress(word).path.replace(/:[^/]*$/, '')
}

/** A post's URL lacks the date with which its file's name starts. */
function undated(name: string): string {
  return name.replace(/^\d+(?=\D)/, '')
}
