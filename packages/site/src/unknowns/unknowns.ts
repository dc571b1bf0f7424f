// What is not known of the generator that builds a page. No finding and no edit may rest on that.
import { dirname, extname } from 'node:path'
import { ancestors, isInside, pathFrom } from '../files/paths.js'
import { isLocal, splitAddress } from '../links/address.js'
import type { Topic } from '../profile/questions.js'
import type { Site } from '../project/site.js'
import { isNamedAsPartial } from '../releases/partials.js'
import { pulledInBy } from './pulled-in.js'

/** Why something about a site can only be guessed. */
export interface Doubt {
  /** Whole sentences. */
  cause: string
  /** Whole sentences, which say what would make it sure. */
  remedy: string
  /** Whether findings are held back as well as edits. A faint sign stops only what would be written. */
  hidesFindings: boolean
}

/** So many URLs that name no file, if they are this share of all, are a generator's work and not slips. */
const [LEAST_STRAYS, LEAST_SHARE] = [3, 1 / 4]

const REMEDY =
  "To be sure, check the site's HTML with --built DIR, name its ids with --style NAME, or say with --profile none that its URLs are its files' paths."

/** Tells what is unknown about the pages of one site. */
export class Unknowns {
  private pulledIn: string[] | undefined
  private strays: { doubt: Doubt | undefined } | undefined

  /** `remedy` is what would make the command at hand sure of a generator that has no profile. */
  constructor(
    private readonly site: Site,
    private readonly remedy: string = REMEDY,
  ) {}

  /** Why one of these topics is not known for a page, unless all are. */
  about(page: string, ...topics: Topic[]): Doubt | undefined {
    const { project } = this.site
    const open = topics.filter((topic) =>
      topic === 'ids' ? !project.namesStyle(page) : project.config.pageUrl === undefined,
    )
    if (open.length === 0) return undefined
    const assumption = project
      .generatorOf(page)
      .site.assumptions.find(({ leavesOpen = open }) => open.some((topic) => leavesOpen.includes(topic)))
    return assumption
      ? { cause: assumption.assumed, remedy: assumption.remedy, hidesFindings: false }
      : this.aboutGenerator(page)
  }

  /** Why a page seems to be built by a generator that has no profile, if it does. */
  aboutGenerator(page: string): Doubt | undefined {
    const { project } = this.site
    const { signOf } = project.generatorOf(page).site
    if (!signOf || project.config.profile !== undefined) return undefined
    const sign = signOf(page)
    const marked = sign && {
      cause: `${sign.file} is a sign of ${sign.title}, which Markmoor has no profile for.`,
      remedy: this.remedy,
      hidesFindings: isInside(sign.folder, page),
    }
    if (marked?.hidesFindings || project.config.pageUrl !== undefined) return marked
    this.strays ??= { doubt: this.aboutStrayUrls() }
    return this.strays.doubt?.hidesFindings ? this.strays.doubt : (marked ?? this.strays.doubt)
  }

  /** Whether a generator that has no profile may show a file within other pages, from which its paths then count. */
  mayBePart(file: string): boolean {
    const { project, files } = this.site
    const sign = project.generatorOf(file).site.signOf?.(file)
    if (!sign || !this.aboutGenerator(file)?.hidesFindings) return false
    this.pulledIn ??= files.flatMap(pulledInBy).map(({ pathEnd }) => pathEnd)
    // Layouts pull files in too. Not every first `_` marks one of those: `_posts` and `_index.md` are pages.
    const folders = pathFrom(sign.folder, file).replace(/(?<=^|\/)_/g, '')
    return this.pulledIn.some((end) => file.endsWith(end)) || isNamedAsPartial(folders)
  }

  /** The first line of a page at which such a generator may pull in a file, whose headings we then do not see. */
  firstPullIn(page: string): number | undefined {
    return this.aboutGenerator(page)?.hidesFindings ? pulledInBy(page)[0]?.line : undefined
  }

  /** Whether a path from the top leads somewhere if that is a folder of which we were not told. */
  hasOtherTop(page: string, path: string): boolean {
    const { project } = this.site
    if (!path.startsWith('/') || project.generatorOf(page).isExact || project.linkRoots.length > 0)
      return false
    return this.topsOf(page).some((top) => this.site.project.folders.find(top, path))
  }

  /** Whether the unknown generator of a page is known to read our markup. */
  runsMarkmoor(page: string): boolean {
    const generator = this.site.project.generatorOf(page)
    return generator.hasMarkupOptions || generator.site.signOf?.(page)?.runsMarkmoor === true
  }

  /** A URL from the top that names no file, wherever that top may be, shows that something else decides the URLs. */
  private aboutStrayUrls(): Doubt | undefined {
    const { project, scans } = this.site
    const [all, strays] = [new Set<string>(), new Set<string>()]
    for (const { file, links } of scans) {
      const { signOf } = project.generatorOf(file).site
      const sign = signOf?.(file)
      if (!signOf || (sign && isInside(sign.folder, file))) continue
      const tops = this.topsOf(file)
      for (const { url, isEmbedded } of links) {
        if (isEmbedded || !url.startsWith('/') || !isLocal(url)) continue
        const { path } = splitAddress(url)
        if (!/^(?:\.html)?$/.test(extname(path))) continue
        all.add(path)
        if (!tops.some((top) => this.site.project.folders.find(top, path))) strays.add(path)
      }
    }
    const [first] = strays
    if (first === undefined) return undefined
    const which = strays.size > 1 ? `and ${strays.size - 1} more name` : 'names'
    return {
      cause: `The URL "${first}" ${which} no file, which is a sign of a generator that Markmoor has no profile for.`,
      remedy: this.remedy,
      hidesFindings: strays.size >= LEAST_STRAYS && strays.size > all.size * LEAST_SHARE,
    }
  }

  /** The folders from which a page's links that start with `/` may count. */
  private topsOf(page: string): string[] {
    const { project } = this.site
    const { top } = project.generatorOf(page).context
    return [...project.linkRoots, ...ancestors(dirname(page)).filter((folder) => isInside(top, folder))]
  }
}
