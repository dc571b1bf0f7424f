// What a move may break, or would mend by a guess, where the site's URLs are not known.
import { dirname, join } from 'node:path'
import { PULLED_PATHS } from '#profiles'
import {
  type Doubt,
  findPages,
  isFolder,
  isInside,
  isPage,
  LinkChecker,
  pathFrom,
  plainNames,
  splitAddress,
  textOf,
  Unknowns,
} from '#site'
import { type Edit, linesOf, type Move } from '../edits/changes.js'
import { isLive, type Span } from '../written/markup.js'
import { type Offer, offerOf } from '../written/offers.js'
import type { Places } from '../written/places.js'
import type { SourceFile, Use, UsedAddress } from '../written/survey.js'
import { isIndex, Traces } from './traces.js'

/** The files in which a site may have its menus, its layouts, and pages that are not Markdown. */
const OTHER_FILE =
  /(?<!lock)\.(?:ya?ml|toml|json|html|njk|liquid|hbs|ejs|erb|pug|webc|[cm]?[jt]sx?|vue|svelte|astro|s?css|py|rst|adoc|[qR]md)$/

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
  private readonly traces: Traces
  /** The folder of the generator that has no profile, if what moves is in it. */
  private readonly folder: string | undefined
  /** Why a link to a page's source may not arrive at its new place. */
  private readonly aboutDestination: Doubt | undefined

  constructor(
    private readonly real: Places,
    private readonly move: Move,
  ) {
    const { project, site } = real
    this.checker = new LinkChecker(site)
    this.unknowns = new Unknowns(site, REMEDY)
    const doubt = this.unknowns.aboutGenerator(move.from)
    const sign = doubt && project.generatorOf(move.from).site.signOf?.(move.from)
    this.folder = sign && isInside(sign.folder, move.from) ? sign.folder : undefined
    this.traces = new Traces(project, move, (sign && textOf(sign.file)) ?? '')
    this.aboutDestination = this.folder !== undefined && this.mayLeaveSite(this.folder) ? doubt : undefined
  }

  /** The edits of a file's addresses that must not be made, and an offer for each address that is in doubt. */
  in(source: SourceFile, edits: readonly Edit[]): { withheld: Edit[]; offers: Offer[] } {
    const [page = source.file] = source.pages
    const withheld: Edit[] = []
    const offers = source.addresses.flatMap((address) => {
      const own = edits.filter(({ start }) => start === address.start)
      const doubt = own.length > 0 ? this.aboutEdit(page, address) : this.aboutUnedited(page, address)
      if (doubt) withheld.push(...own)
      return doubt ? offerOf(source, address, own, doubt) : []
    })
    return { withheld, offers: [...offers, ...this.besideAddresses(source, page)] }
  }

  /** Whether a page's URL is only that of its file. */
  guessesUrlOf(page: string): boolean {
    return !this.real.project.generatorOf(page).isExact && this.unknowns.about(page, 'urls') !== undefined
  }

  /** An offer for each place in the site's other files that seems to name what moves. No profile says what they do. */
  inOtherFiles(redirects: readonly { page: string }[]): Offer[] {
    const { project } = this.real
    const { from } = this.move
    const { folder } = this
    const isTemplated = this.runsTemplates(from)
    const doubt = isTemplated ? BY_TEMPLATE : this.unknowns.aboutGenerator(from)
    if (!doubt) return []
    const isWanted = (name: string) => OTHER_FILE.test(name)
    const files = isTemplated
      ? (project.generatorOf(from).site.navigationFiles?.() ?? [])
      : folder && findPages(folder, project.root, project.config.exclude ?? [], isWanted).files
    // A page that asks for its own URL keeps it.
    const kept = isTemplated && !redirects.some(({ page }) => page === from) && this.real.urlOf(from)
    return (files || []).flatMap((file) => {
      const isAmongPages = isPage(from) && dirname(file) === dirname(from) && dirname(file) !== folder
      return linesOf(textOf(file) ?? '').flatMap((text, index) => {
        const positionAt = (offset: number) => ({ file, line: index + 1, column: offset + 1 })
        const line = { original: { text }, positionAt }
        return this.traces
          .inOther(text, isAmongPages && !isTemplated)
          .filter(({ start, end }) => splitAddress(text.slice(start, end)).path !== kept)
          .map((span) => offerOf(line, span, [], doubt))
      })
    })
  }

  /** An offer for each trace of what moves that no profile reads as an address. */
  private besideAddresses(source: SourceFile, page: string): Offer[] {
    const { original, regions, addresses } = source
    const ofSite = this.aboutSite(page)
    const doubt = ofSite ?? (this.runsTemplates(page) ? BY_TEMPLATE : undefined)
    if (!doubt) return []
    const isRead = ({ start, end }: Span) =>
      addresses.some((each) => each.syntax === 'template' && each.start >= start && each.start < end) ||
      (this.runsTemplates(page) &&
        PULLED_PATHS.some(({ pattern }) => original.text.slice(start, end).search(pattern) === 0))
    return this.traces
      .inPage(source)
      .filter((span) => !isRead(span) && (ofSite || isLive(regions, span.start)))
      .map((span) => offerOf(source, span, [], doubt))
  }

  /** Generators build only some folders, pass over names that start with `_` or `.`, and differ on a README's URL. */
  private mayLeaveSite(folder: string): boolean {
    const { from, to } = this.move
    const [before = [], after = []] = [from, to].map((path) => pathFrom(folder, path).split('/'))
    const isSpecial = (name: string) => /^(?:[_.]|readme\.)/i.test(name) && !before.includes(name)
    const hasPages = (name = '') => this.real.site.files.some((file) => isInside(join(folder, name), file))
    const leavesFolder = before.length > 1 && before[0] !== after[0]
    return after.some(isSpecial) || (leavesFolder && !hasPages(after[0]))
  }

  /** Every generator that follows a relative path to a page's source does so alike. A profile says what else it follows. */
  private aboutEdit(page: string, address: UsedAddress): Doubt | undefined {
    const { path } = splitAddress(address.url)
    const isRelative = !path.startsWith('/')
    const found = address.uses[0] && this.real.find(address.uses[0])
    if (found?.reading === 'generator' || address.wrapping === 'line') return undefined
    if (isRelative && this.unknowns.mayBePart(page)) return this.aboutSite(page)
    if (address.syntax !== 'template' && isRelative && isPage(path)) return this.aboutDestination
    if (this.isLeftToTemplate(address.uses[0])) return BY_TEMPLATE
    const doubt = this.unknowns.about(page, 'urls')
    // A faint sign is no reason to doubt that a picture is found beside its page.
    const namesFile = isRelative && found?.place.file === join(dirname(page), path)
    return namesFile && !doubt?.hidesFindings ? undefined : doubt
  }

  /** An address that seems to need no edit may lead to what moves, or count from it, by the generator's own URLs. */
  private aboutUnedited(page: string, { url, wrapping, uses: [use] }: UsedAddress): Doubt | undefined {
    const { from } = this.move
    const { path } = splitAddress(url)
    const isRelative = !path.startsWith('/')
    if (path === '' || wrapping === 'line') return undefined
    const isConcerned =
      this.traces.isNamedBy(path) ||
      (isRelative && this.traces.changesBaseOf(page)) ||
      // A path such as `../` names no page, and leads to the index of a folder above.
      (isRelative && plainNames(path).length === 0 && isIndex(from) && isInside(dirname(from), page))
    if (!isConcerned) return undefined
    if (isRelative && this.unknowns.mayBePart(page)) return this.aboutSite(page)
    // A relative path to a source is sure, and if that is not there, it is broken already.
    if (isPage(path) && path.startsWith('.')) return undefined
    const found = use && this.real.find(use)
    const file = found?.place.file ?? ''
    if (!found || isFolder(file))
      return this.aboutSite(page) ?? (this.isLeftToTemplate(use) ? BY_TEMPLATE : undefined)
    // Where a page is served as a folder, its relative URLs count from one level lower than its file's.
    const isUrl = isRelative && found.reading !== 'generator' && file !== join(dirname(page), path)
    const doubt = isUrl ? this.unknowns.about(page, 'urls') : undefined
    return doubt?.hidesFindings ? doubt : undefined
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
}
