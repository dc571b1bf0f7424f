import { dirname } from 'node:path'
import type { Config } from '#core'
import type { ScanCache } from '../cache/scan-cache.js'
import { ancestors, isInside, repositoryOf } from '../files/paths.js'
import { siteContext } from '../profile/context.js'
import { candidatesIn, foldersToSearch } from '../profile/detect.js'
import type { GeneratorSite, Profile, ProfileSet, SiteContext } from '../profile/questions.js'
import { Generator, type Purpose } from './generator.js'

/** Finds a project's sites, and tells whose each page is. */
export class SiteFinder {
  /** Serves the sites that are opened after it is set. */
  cache: ScanCache | undefined
  private readonly sought: readonly Profile[]
  private readonly repository: string | undefined
  private readonly byFolder = new Map<string, Generator[]>()
  private readonly aboveFolder = new Map<string, Generator[]>()
  private readonly byFile = new Map<string, Generator>()
  private searched: Generator[] | undefined
  private readonly fallbacks = new Map<Profile, Generator>()

  constructor(
    private readonly config: Config & { root: string },
    private readonly profiles: ProfileSet,
    private readonly purpose: Purpose,
  ) {
    const { profile } = config
    this.sought =
      typeof profile === 'object'
        ? [profile as Profile]
        : profiles.generators.filter(({ name }) => name === (profile ?? name))
    this.repository = repositoryOf(config.root)
  }

  /** The generator of a page: that of a site above it, or else of one elsewhere in the project. */
  of(file: string): Generator {
    const known = this.byFile.get(file)
    if (known) return known
    const owns = (generator: Generator) => generator.owns(file)
    const generator = this.above(dirname(file)).find(owns) ?? this.sites.find(owns) ?? this.unclaimed(file)
    this.byFile.set(file, generator)
    return generator
  }

  /** The generator of the pages that are in no site. */
  get ofOthers(): Generator {
    const isHosted = this.config.profile === this.profiles.besideSite.name || this.sites.length > 0
    return this.fallback(isHosted ? this.profiles.besideSite : this.profiles.withoutSite)
  }

  /** A project may have a site of a generator with no profile beside one that is known. */
  private unclaimed(file: string): Generator {
    if (this.config.profile !== undefined || this.sites.length === 0) return this.ofOthers
    const lenient = this.fallback(this.profiles.withoutSite)
    const folder = lenient.site.signOf?.(file)?.folder
    // A sign at or above a known site is most likely that of a dependency of the site.
    const isOther =
      folder !== undefined &&
      isInside(folder, file) &&
      !this.sites.some(({ context }) => isInside(folder, context.folder))
    return isOther ? lenient : this.ofOthers
  }

  private fallback(profile: Profile): Generator {
    const generator = this.fallbacks.get(profile) ?? (this.open(profile, this.top)[0] as Generator)
    this.fallbacks.set(profile, generator)
    return generator
  }

  private get top(): string {
    return this.repository ?? this.config.root
  }

  /** The sites that are found near the project's top. */
  get sites(): Generator[] {
    if (this.searched) return this.searched
    const [first] = this.sought
    const { root, profile } = this.config
    const found = first ? foldersToSearch(this.top).flatMap((folder) => this.in(folder)) : []
    const isMissing = first && profile !== undefined && found.length + this.above(root).length === 0
    this.searched = isMissing ? this.open(first, root) : found
    return this.searched
  }

  private above(folder: string): Generator[] {
    const { repository } = this
    const found =
      this.aboveFolder.get(folder) ??
      ancestors(folder)
        .filter((each) => repository === undefined || isInside(repository, each))
        .flatMap((each) => this.in(each))
    this.aboveFolder.set(folder, found)
    return found
  }

  private in(folder: string): Generator[] {
    const found =
      this.byFolder.get(folder) ??
      candidatesIn(folder, this.sought).flatMap(({ profile, configFile }) =>
        this.open(profile, folder, configFile),
      )
    this.byFolder.set(folder, found)
    return found
  }

  private open(profile: Profile, folder: string, configFile?: string): Generator[] {
    // Outside a repository, the project's root may be a folder of the site.
    const top = isInside(folder, this.top) ? folder : this.top
    const context = siteContext(folder, configFile, top, this.config)
    const kept = this.cache?.of(profile, context)
    const site = kept ? kept.open(() => profile.open(kept.context)) : profile.open(context)
    if (!site) return []
    const read = this.purpose === 'render' ? forRendering(site, this.profiles.withoutSite, context) : site
    return [new Generator(profile, context, read, this.purpose, kept)]
  }
}

/** What we render has the site's ids and features, and all our markup, since no generator takes part. */
function forRendering(site: GeneratorSite, withoutSite: Profile, context: SiteContext): GeneratorSite {
  if (site.rendersAlike) return site
  const { options, pageFolders, owns } = site
  const lenient = withoutSite.open(context) as GeneratorSite
  const { style, features } = options
  return {
    ...lenient,
    pageFolders,
    ...(owns && { owns }),
    options: { ...(style && { style }), ...(features && { features }) },
  }
}
