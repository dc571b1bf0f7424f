// Joins what the parser finds in pages with the characters that say so.
import { realpathSync } from 'node:fs'
import { decodePercents, type Message } from '#core'
import {
  type Decoded,
  failureOf,
  isElsewhere,
  isMdx,
  isPage,
  isTemplate,
  type Link,
  onOwnHost,
  type Position,
  type Project,
  positionsIn,
  readText,
  shownBy,
  splitAddress,
} from '#site'
import { tagAddress, type WrittenAddress, writtenAddresses } from './addresses.js'
import { isLive } from './markup.js'
import { isNotebook, NotebookCells } from './notebook.js'
import { Regions } from './regions.js'

/** A link on one of the pages that show it. */
export interface Use {
  page: string
  link: Link
}

/** An address in a file, and every use of it. */
export interface UsedAddress extends WrittenAddress {
  uses: Use[]
  /** Where the parser has found its links. It passes over unused definitions, and directives that it does not know. */
  parsedAt: Position[]
}

/** A page, or a file that pages pull in. */
export interface SourceFile {
  file: string
  /** Of a notebook, the text is that of its Markdown cells. */
  original: Decoded
  cells?: NotebookCells | undefined
  regions: Regions
  /** The pages that show some of it. */
  pages: string[]
  addresses: UsedAddress[]
  positionAt(offset: number): Position
}

/** The files in which some pages' links are written. */
export interface Survey {
  sources: SourceFile[]
  /** A message for each page that cannot be read. */
  failures: Message[]
}

/** Every link that a page shows. */
export function linksOf(project: Project, page: string): Link[] {
  return shownBy(project.generatorOf(page), page).flatMap(({ links }) => links)
}

/** Finds where the links of some pages and notebooks are written. */
export function survey(
  project: Project,
  pages: readonly string[],
  notebooks: readonly string[] = [],
): Survey {
  const showers = new Map<string, Set<string>>()
  const parts = new Set<string>()
  const add = (file: string, page: string) => {
    const real = realOf(file)
    if (real) showers.set(real, (showers.get(real) ?? new Set<string>()).add(page))
  }
  project.each('Reading', pages, (page) => {
    add(page, page)
    for (const { file, pulled, included } of shownBy(project.generatorOf(page), page)) {
      for (const part of [file, ...pulled].filter((each) => each !== page)) {
        parts.add(part)
        add(part, page)
      }
      // The addresses of an included file count from that file.
      for (const excerpt of included) add(excerpt.file, excerpt.file)
    }
  })
  for (const notebook of notebooks) add(notebook, notebook)
  const isShown = (page: string) => {
    const generator = project.generatorOf(page)
    return !parts.has(page) || (generator.site.pages !== undefined && generator.urls.pageOf(page))
  }
  const failures: Message[] = []
  const sources = [...showers].flatMap(([file, all]) => {
    try {
      const shown = [...all].filter(isShown)
      return sourceFile(project, file, shown.length > 0 ? shown : [...all])
    } catch (error) {
      failures.push(failureOf('read', file, error))
      return []
    }
  })
  return { sources, failures }
}

function sourceFile(project: Project, file: string, pages: string[]): SourceFile {
  const whole = readText(file)
  const cells = isNotebook(file) && pages.some(isNotebook) ? new NotebookCells(whole.text) : undefined
  const original = cells ? { ...whole, text: cells.text } : whole
  const { text } = original
  const regions = new Regions(text)
  const lines = text.split(/\r\n?|\n/)
  const positionAt = positionsIn(file, text)
  const byPath = new Map<string, Use[]>()
  for (const page of pages.filter((each) => !isNotebook(each))) {
    for (const link of linksOf(project, page)) {
      const { path } = splitAddress(link.url)
      byPath.set(path, byPath.get(path) ?? [])
      byPath.get(path)?.push({ page, link })
    }
  }

  const { site } = project.generatorOf(pages[0])
  const addresses = writtenAddresses(text, regions).flatMap((written): UsedAddress | [] => {
    // Of an address on the site's own host, only what follows the host is ever edited.
    const own = onOwnHost(written.url, site)
    if (own && !text.startsWith(`${own.origin}/`, written.start)) return []
    const address = own ? { ...written, url: own.url, start: written.start + own.origin.length } : written
    const { url, start, isDefinition, isDoubtful, syntax, isEmbedded, tag } = address
    if (isElsewhere(url) || isTemplate(url)) return []
    const at = positionAt(start)
    // A link is placed at its start, which may be some lines above its address.
    const isHere = ({ link, page }: Use) =>
      link.syntax === syntax &&
      link.origin === own?.origin &&
      (isDefinition
        ? isLive(regions, start) && !isIndentedCode(lines, at.line)
        : (link.file === file || (link.file === page && realOf(page) === file)) &&
          link.line <= at.line &&
          (regions.at(start) !== 'fenced' || link.line === at.line) &&
          lines.slice(link.line - 1, at.line).every((line) => /\S/.test(line)))
    const found = (byPath.get(splitAddress(url).path) ?? []).filter(isHere)
    const uses = found.map(({ page, link }) => ({
      page,
      link: { ...link, ...(isDefinition ? at : { isEmbedded: link.isEmbedded && isEmbedded }), url },
    }))
    // Links to one page are told apart by their fragments.
    const parsedAt = found.map(({ link }) => link).filter((link) => fragmentOf(link.url) === fragmentOf(url))
    if (uses.length > 0) return { ...address, uses: distinct(uses), parsedAt }
    const mayBeCode = regions.at(start) === 'text' && !isMdx(file) && isIndentedCode(lines, at.line)
    if (isDoubtful || mayBeCode || !isLive(regions, start) || !(isPage(file) || cells)) return []
    const link = { ...at, url, syntax, isEmbedded, ...(tag && { tag }), ...(own && { origin: own.origin }) }
    return { ...address, uses: pages.map((page) => ({ page, link })), parsedAt: [] }
  })
  addresses.push(...tagAddresses(text, file, [...byPath.values()].flat()))
  const source = { file, original, regions, pages, addresses, positionAt }
  if (!cells) return source
  const inFile = positionsIn(file, whole.text)
  return { ...source, cells, positionAt: (offset) => inFile(cells.offsetOf(offset)) }
}

/** A profile says exactly where it has found each link in a template's tag. */
function tagAddresses(text: string, file: string, uses: readonly Use[]): UsedAddress[] {
  const own = uses.filter(({ link }) => link.syntax === 'template' && realOf(link.file) === file)
  const starts =
    own.length > 0 ? [...text.matchAll(/^\uFEFF?|\r\n?|\n/g)].map((end) => end.index + end[0].length) : []
  return own.flatMap((use) => {
    const { line, column, origin = '' } = use.link
    const address = tagAddress(text, use.link, (starts[line - 1] ?? 0) + column - 1 + origin.length)
    return address ? { ...address, uses: [use], parsedAt: [use.link] } : []
  })
}

/** Whether a line is indented as code is, and the nearest line above it that is not starts no list or block. */
function isIndentedCode(lines: readonly string[], line: number): boolean {
  const isIndented = (text: string) => /^(?:> ?)*(?: {4}| {0,3}\t)/.test(text)
  if (!isIndented(lines[line - 1] ?? '')) return false
  const head = lines.slice(0, line).findLast((text) => /\S/.test(text) && !isIndented(text))
  return !/^[ >]*(?:[-*+:] |\d+[.)] |!!!|\?\?\?|===|\.\. |\[\^|<)/.test(head ?? '')
}

function fragmentOf(url: string): string {
  return decodePercents(splitAddress(url).fragment)
}

function distinct(uses: readonly Use[]): Use[] {
  return [...new Map(uses.map((use) => [`${use.page} ${use.link.isEmbedded}`, use])).values()]
}

function realOf(file: string): string | undefined {
  try {
    return realpathSync(file)
  } catch {
    return undefined
  }
}
