// Which findings of the lenient reading hold under any generator.
import { basename, posix } from 'node:path'
import { decodePercents, foldSpelling, idPartOf, type Message } from '#core'
import { isPage } from '../files/paths.js'
import { textOf } from '../files/read.js'
import { slipHint, splitAddress } from '../links/address.js'
import type { Target } from '../links/folders.js'
import type { Link } from '../pages/scan.js'
import type { Site } from '../project/site.js'
import { type Doubt, Unknowns } from './unknowns.js'

/** A finding that a generator may prove wrong. */
export interface Unsure {
  message: Message
  doubt: Doubt
  /** A clause, for the list of what was not checked. */
  reason: string
}

/** A shortcode, a template's tag or a component, any of which may write ids. */
const MAKES_IDS = /\{\{[<%#]|\{%|^\s*<[A-Z]|^::[a-z]/m
/** A start that a generator replaces, such as `{filename}` or `@/`. */
const ALIAS = /^(?:\{\w+\}|\|\w+\||[@~$]\w*(?=\/))/

/** What some styles put before an id. */
const ID_PREFIX = /^(?:section|id|toc|heading|usercontent)/
const UNKNOWN_MARKUP = /^unknown-(?:role|directive|substitution)$/

/** Sorts out the findings of one site. */
export class UnsureFindings {
  private readonly unknowns: Unknowns
  private readonly fileNames = new Map<string, Set<string>>()

  constructor(private readonly site: Site) {
    this.unknowns = new Unknowns(site)
  }

  /** Why a link that seems broken may arrive all the same. `target` is what its path leads to, if anything. */
  of(
    message: Message,
    page: string,
    link: Link,
    target: Pick<Target, 'path'> | undefined,
  ): Unsure | undefined {
    const { unknowns } = this
    if (!this.site.project.generatorOf(page).site.signOf) return undefined
    const doubt = target ? unknowns.aboutGenerator(page) : unknowns.about(page, 'urls')
    if (!doubt?.hidesFindings) return undefined
    const reason = target ? this.whyIdMayExist(target.path, link) : this.whyPathMayArrive(page, link)
    return reason === undefined ? undefined : { message, doubt, reason }
  }

  /** Why a message about a page's markup may be no fault, in a clause. */
  whyMarkupMayWork({ code }: Message, page: string): string | undefined {
    if (!UNKNOWN_MARKUP.test(code) || !this.unknowns.aboutGenerator(page)?.hidesFindings) return undefined
    return this.unknowns.runsMarkmoor(page) ? undefined : "it may be the generator's own markup"
  }

  private whyPathMayArrive(page: string, { url, isEmbedded }: Link): string | undefined {
    const { path } = splitAddress(url)
    if (slipHint(path, url) !== '') return undefined
    if (!path.startsWith('/') && this.unknowns.mayBePart(page))
      return 'its path may count from a page that pulls this file in'
    if (isPage(path))
      return this.mayNamePage(path) ? 'the generator may look for that page in another folder' : undefined
    const isMissingImage = isEmbedded && !path.startsWith('/') && !this.hasFileNamed(page, basename(path))
    return isMissingImage ? undefined : "the generator's URLs are not known"
  }

  /** A path that does not start with a dot may count from any folder. */
  private mayNamePage(path: string): boolean {
    if (path.startsWith('.')) return false
    const end = posix.join('/', path.replace(ALIAS, ''))
    const [spell, wanted] = path.startsWith('/') ? [foldSpelling, foldSpelling(end)] : [String, end]
    return this.site.files.some((file) => spell(file.replaceAll('\\', '/')).endsWith(wanted))
  }

  private hasFileNamed(page: string, name: string): boolean {
    const { site, context } = this.site.project.generatorOf(page)
    const folder = site.signOf?.(page)?.folder ?? context.top
    const names =
      this.fileNames.get(folder) ??
      new Set(context.filesIn(folder).map((path) => foldSpelling(basename(path))))
    this.fileNames.set(folder, names)
    return names.has(foldSpelling(name))
  }

  private whyIdMayExist(file: string, { url }: Link): string | undefined {
    const id = decodePercents(idPartOf(splitAddress(url).fragment) ?? '')
    if (id.startsWith('#')) return undefined
    if (!isPage(file)) return 'the generator makes that page, and its ids'
    if (url.startsWith('#') && this.unknowns.mayBePart(file))
      return 'a page that pulls this file in may have that id'
    const text = textOf(file) ?? ''
    if (MAKES_IDS.test(text)) return 'a template or a component may add ids to that page'
    // Generators have many ways to write an id, and most are in braces or brackets.
    if (['{', '{ ', '{:', '{: ', ' ['].some((open) => text.includes(`${open}#${id}`)))
      return 'the generator may read the id that is written in that page'
    if (!this.unknowns.about(file, 'ids')) return undefined
    const titles = this.site.project.scan(file).anchors.flatMap(({ id, text = '' }) => [id, text])
    const terms = text.match(/^.+(?=(?:\r?\n){1,2}: )/gm) ?? []
    return [...titles, ...terms].some((title) => mayBeIdOf(id, title))
      ? "the generator's style of ids is not known"
      : undefined
  }
}

/** Styles differ in all but a title's letters. Some drop those beyond ASCII, and some spell them or a symbol out. */
function mayBeIdOf(id: string, title: string): boolean {
  const lettersOf = (text: string) =>
    text
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[^a-z]/g, '')
  const [first = '', ...others] = title.split(/[^\0-\x7f]+|[&<>|$%+@]/).map(lettersOf)
  const last = others.pop()
  const fits = (letters: string) => {
    if (last === undefined) return letters === first
    let reached = first.length
    for (const part of others) {
      const at = letters.indexOf(part, reached)
      if (at < 0) return false
      reached = at + part.length
    }
    return letters.startsWith(first) && letters.slice(reached).endsWith(last)
  }
  return fits(lettersOf(id)) || fits(lettersOf(id).replace(ID_PREFIX, ''))
}
