// What a move may break, or would mend by a guess, where the site's URLs are not known.
import { dirname, join } from 'node:path'
import { PULLED_PATHS } from '#profiles'
import {
  type Doubt,
  findPages,
  frontMatterText,
  isFolder,
  isInside,
  isPage,
  LinkChecker,
  lastName,
  plainNames,
  splitAddress,
  textOf,
  Unknowns,
} from '#site'
import { type Edit, linesOf, type Move } from '../edits/changes.js'
import { isLive, spansOf } from '../written/markup.js'
import { type Offer, offerOf } from '../written/offers.js'
import type { Places } from '../written/places.js'
import type { SourceFile, Use, UsedAddress } from '../written/survey.js'

/** The lines of a config or a layout that name what has moved. */
export interface Mention {
  file: string
  lines: number[]
}

/** A template's tag, with the rest of the address that it may start. */
const TEMPLATE_TAG = /\{[{%].*?[%}]\}[^\s()<>"']*/dg
/** The files in which a site may have its menus and layouts. */
const LAYOUT_FILE = /(?<!lock)\.(?:ya?ml|toml|json|html|njk|liquid|hbs|[cm]?[jt]sx?|vue|svelte|astro)$/

const REMEDY =
  "Mend them by hand, and check the site's HTML with --built DIR. Or say with --profile none that its URLs are its files' paths."

const BY_TEMPLATE: Doubt = {
  cause: "The site's templates decide where some links lead.",
  remedy: "Mend them by hand, and check the site's HTML with --built DIR.",
  hidesFindings: false,
}

/** Tells the edits of a move that are sure from those that are not. */
export class Guesses {
  private readonly unknowns: Unknowns
  private readonly checker: LinkChecker
  /** What a URL of the moved file or folder is likely to have in it. */
  private readonly names: string[]

  constructor(
    private readonly real: Places,
    private readonly move: Move,
  ) {
    const { from } = move
    const slug = isPage(from) ? frontMatterText(real.project.scan(from).frontMatter, 'slug') : undefined
    // Some generators name a page by its folder, and call every file `page`.
    const own = lastName(from) === 'page' ? dirname(from) : from
    this.names = [own, slug ?? ''].map((path) => undated(lastName(path))).filter(Boolean)
    this.checker = new LinkChecker(real.site)
    this.unknowns = new Unknowns(real.site, REMEDY)
  }

  /** The edits of a file's addresses that must not be made, and an offer for each address that is in doubt. */
  in(source: SourceFile, edits: readonly Edit[]): { withheld: Edit[]; offers: Offer[] } {
    const [page = source.file] = source.pages
    const withheld: Edit[] = []
    const offers = source.addresses.flatMap((address) => {
      const own = edits.filter(({ start }) => start === address.start)
      const doubt = own.length > 0 ? this.aboutEdit(page, address) : this.aboutUnfollowed(page, address)
      if (doubt) withheld.push(...own)
      return doubt ? offerOf(source, address, own, doubt) : []
    })
    const tags = spansOf(source.original.text, TEMPLATE_TAG).flatMap((tag) => {
      if (!isLive(source.regions, tag.start) || !this.isNamedIn(tag.match[0])) return []
      const isRead =
        source.addresses.some(
          ({ syntax, start }) => syntax === 'template' && start >= tag.start && start < tag.end,
        ) ||
        (this.runsTemplates(page) && PULLED_PATHS.some(({ pattern }) => tag.match[0].search(pattern) === 0))
      const doubt = !isRead && (this.aboutSite(page) ?? (this.runsTemplates(page) && BY_TEMPLATE))
      return doubt ? offerOf(source, tag, [], doubt) : []
    })
    return { withheld, offers: [...offers, ...tags] }
  }

  /** Whether a page's URL is only that of its file. */
  guessesUrlOf(page: string): boolean {
    return !this.real.project.generatorOf(page).isExact && this.unknowns.about(page, 'urls') !== undefined
  }

  /** The lines of the site's other files that seem to name what moves. No profile says which of them is a menu. */
  mentions(): Mention[] {
    const { project } = this.real
    const { from } = this.move
    const folder = this.unknowns.aboutGenerator(from) && project.generatorOf(from).site.signOf?.(from)?.folder
    if (!folder || !isInside(folder, from)) return []
    const isWanted = (name: string) => LAYOUT_FILE.test(name)
    return findPages(folder, project.root, project.config.exclude ?? [], isWanted).files.flatMap((file) => {
      const lines = linesOf(textOf(file) ?? '').flatMap((line, index) =>
        this.isNamedIn(line) ? index + 1 : [],
      )
      return lines.length > 0 ? { file, lines } : []
    })
  }

  /** Every generator that follows a relative path to a page's source does so alike. A profile says what else it follows. */
  private aboutEdit(page: string, address: UsedAddress): Doubt | undefined {
    const { path } = splitAddress(address.url)
    const isRelative = !path.startsWith('/')
    const found = address.uses[0] && this.real.find(address.uses[0])
    if (found?.reading === 'generator' || address.wrapping === 'line') return undefined
    if (address.syntax !== 'template' && isRelative && isPage(path)) return undefined
    if (this.isLeftToTemplate(address.uses[0])) return BY_TEMPLATE
    const doubt = this.unknowns.about(page, 'urls')
    // A faint sign is no reason to doubt that a picture is found beside its page.
    const namesFile = isRelative && found?.place.file === join(dirname(page), path)
    return namesFile && !doubt?.hidesFindings ? undefined : doubt
  }

  /** An address that leads nowhere as far as we know may lead to what moves, or count from it. */
  private aboutUnfollowed(page: string, { url, wrapping, uses: [use] }: UsedAddress): Doubt | undefined {
    const { from, to } = this.move
    const { path } = splitAddress(url)
    // A relative path to a source that is not there is broken already.
    if (isPage(path) && path.startsWith('.')) return undefined
    const countsFromMoved = isInside(from, page) && dirname(from) !== dirname(to) && !path.startsWith('/')
    const isConcerned = path !== '' && wrapping !== 'line' && (countsFromMoved || this.isNamedBy(path))
    const found = isConcerned && use ? this.real.find(use) : undefined
    if (!isConcerned || (found && !isFolder(found.place.file ?? ''))) return undefined
    return this.aboutSite(page) ?? (this.isLeftToTemplate(use) ? BY_TEMPLATE : undefined)
  }

  private runsTemplates(page: string): boolean {
    return this.real.project.generatorOf(page).site.reading?.runsTemplates === true
  }

  private isLeftToTemplate(use: Use | undefined): boolean {
    return (
      !!use && this.runsTemplates(use.page) && this.checker.check(use.page, use.link).unchecked !== undefined
    )
  }

  private aboutSite(page: string): Doubt | undefined {
    return this.unknowns.about(page, 'urls') ?? this.unknowns.aboutGenerator(page)
  }

  private isNamedIn(text: string): boolean {
    const words = text.match(/[^\s"'`<>()=,|{}]+/g) ?? []
    return words.some((word) => /[/.]/.test(word) && this.isNamedBy(splitAddress(word).path))
  }

  private isNamedBy(path: string): boolean {
    const names = plainNames(path).map(undated)
    return (isFolder(this.move.from) ? names : names.slice(-1)).some((name) => this.names.includes(name))
  }
}

/** A post's URL lacks the date with which its file's name starts. */
function undated(name: string): string {
  return name.replace(/^\d+(?=\D)/, '')
}
