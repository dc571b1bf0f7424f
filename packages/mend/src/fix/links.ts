import { dirname, join } from 'node:path'
import { decodePercents, type Message } from '#core'
import {
  commonFolder,
  type Doubt,
  encodePath,
  isPage,
  LinkChecker,
  type Loss,
  type Project,
  type Site,
  sitesOf,
  splitAddress,
  Unknowns,
  type Unsure,
} from '#site'
import type { Edit, Revision } from '../edits/changes.js'
import { notMended } from '../written/not-mended.js'
import { type Offer, offerOf } from '../written/offers.js'
import { pathsFor } from '../written/paths-to.js'
import { Places } from '../written/places.js'
import { fragmentEdit, pathEdit } from '../written/spelling.js'
import { type SourceFile, survey, type Use, type UsedAddress } from '../written/survey.js'
import { meantId, onlyOne } from './fragments.js'
import { MovedPages } from './moved-pages.js'
import { respelledPaths } from './respelled-paths.js'

/** The edits of a file, and how many findings they mend. */
export interface Fix extends Revision {
  count: number
}

/** What a check has found, less what the user has set aside. */
export interface Findings {
  messages: readonly Message[]
  unsure: readonly Unsure[]
  losses: readonly Loss[]
}

/** The edits that are sure, and those that are only offered. */
export interface Remedies {
  fixes: Fix[]
  offers: Offer[]
}

/** The edits of one address, and why they are a guess, if they are. */
export interface Remedy {
  edits: Edit[]
  doubt?: Doubt | undefined
}

/** Works out the edits that mend the broken links among some findings, where it is certain what they mean. */
export function linkFixes(
  project: Project,
  paths: readonly string[],
  home: string | undefined,
  { messages, unsure, losses }: Findings,
): Remedies {
  const doubts = new Map<string, Doubt | undefined>([
    ...messages.filter(({ code }) => code === 'broken-link').map((at) => [pointOf(at), undefined] as const),
    ...unsure.map(({ message, doubt }) => [pointOf(message), doubt] as const),
  ])
  if (doubts.size === 0) return { fixes: [], offers: [] }
  const fixers = new Map(
    sitesOf(project, paths, home).flatMap((site) => {
      const fixer = new LinkFixer(site, losses)
      return site.given.map((page) => [page, fixer])
    }),
  )
  return remediesIn(project, [...fixers.keys()], (source, address) => {
    const point = address.parsedAt.map(pointOf).find((each) => doubts.has(each))
    if (point === undefined) return []
    const remedies = fixers.get(address.uses[0]?.page ?? '')?.remediesOf(source, address) ?? []
    return remedies.map(({ edits, doubt }) => ({ edits, doubt: doubts.get(point) ?? doubt }))
  })
}

/** A key for where something is written. */
export function pointOf({ file, line, column }: Pick<Message, 'file' | 'line' | 'column'>): string {
  return `${file}:${line}:${column}`
}

/** Asks for the remedies of each address of some pages, and gathers them by file. */
export function remediesIn(
  project: Project,
  pages: readonly string[],
  remediesOf: (source: SourceFile, address: UsedAddress) => Remedy[],
): Remedies {
  const offers: Offer[] = []
  const fixes = survey(project, pages).sources.flatMap((source): Fix | [] => {
    const mended = source.addresses.flatMap((address) => {
      const remedies = remediesOf(source, address)
      const doubt = remedies.find((each) => each.doubt)?.doubt
      if (doubt)
        offers.push(
          offerOf(
            source,
            address,
            remedies.flatMap(({ edits }) => edits),
            doubt,
          ),
        )
      // A fragment is looked for in the page that the path leads to, so it is no surer than that.
      const sure = remedies.slice(0, doubt ? remedies.findIndex((each) => each.doubt) : undefined)
      return sure.length > 0 ? [sure.flatMap(({ edits }) => edits)] : []
    })
    const { file, original } = source
    if (mended.length === 0) return []
    const review = (text: string) =>
      idsOf(project, file, text) === idsOf(project, file, original.text)
        ? undefined
        : notMended({ file, line: 1, column: 1 }, "Mending its links would change this page's ids.")
    return { file, original, edits: mended.flat(), count: mended.length, review }
  })
  return { fixes, offers }
}

function topOf({ project, folder }: Site): string {
  return commonFolder([project.generatorOf(folder).context.top, folder])
}

function idsOf(project: Project, file: string, text: string): string {
  const { anchors } = project.generatorOf(file).parser.skim(text, file, {}).results
  return anchors.map(({ id }) => id).join(' ')
}

/** Mends the links of one site. Each new address is checked before it is offered. */
class LinkFixer {
  private readonly checker: LinkChecker
  private readonly places: Places
  private readonly unknowns: Unknowns
  private readonly moved: MovedPages
  private urls: string[] | undefined

  constructor(
    private readonly site: Site,
    losses: readonly Loss[],
  ) {
    this.checker = new LinkChecker(site)
    this.places = new Places(site.project, topOf(site), site)
    this.unknowns = new Unknowns(site)
    this.moved = new MovedPages(this.places, site.files, losses)
  }

  /** The remedy for the path, if it needs one, and then that for the fragment. */
  remediesOf({ original: { text } }: SourceFile, address: UsedAddress): Remedy[] {
    const { uses, url } = address
    const [use] = uses
    if (!use || !uses.every((each) => this.isBroken(each, url))) return []
    const written = splitAddress(url)
    const path = this.arrives(use, written.path) ? written.path : this.meantPath(use, written.path)
    // A path that is right if another folder is the top is not worth an offer.
    if (path === undefined || (path !== written.path && this.unknowns.hasOtherTop(use.page, written.path)))
      return []
    const remedies: Remedy[] = []
    if (path !== written.path)
      remedies.push({
        edits: [pathEdit(text, address, path)],
        doubt: this.doubtAbout(use, path, written.path),
      })
    const page = this.fileAt(use, path)
    if (page === undefined || !isPage(page) || !this.isBroken(use, encodePath(path) + written.tail))
      return remedies
    const [fragment = ''] = written.fragment.split(':~:', 1)
    const id = meantId(this.places.project, page, fragment)
    if (id === undefined || uses.some((each) => this.isBroken(each, `${encodePath(path)}#${encodePath(id)}`)))
      return remedies
    const dropsHashes = decodePercents(fragment).replace(/^#+/, '') === id
    const doubt = dropsHashes
      ? undefined
      : (this.unknowns.about(use.page, 'ids') ??
        this.unknowns.about(page, 'ids') ??
        this.doubtAbout(use, path, path))
    return [...remedies, { edits: [fragmentEdit(text, address, id)], doubt }]
  }

  /** Why it is not sure where a path leads that takes the place of `old`. One that names a file by its own name is. */
  private doubtAbout({ page, link }: Use, path: string, old: string): Doubt | undefined {
    const { project } = this.site
    const { isExact } = project.generatorOf(page)
    const place = this.places.find({ page, link: { ...link, url: encodePath(path) } })?.place
    const namesFile = !path.startsWith('/') && place?.file === join(dirname(page), path)
    if (path === '' || namesFile || (isExact && place?.url === undefined)) return undefined
    // Many generators write their URLs in lower case, which a pattern in `pageUrl` cannot say.
    const raisesCase = path !== old && path.toLowerCase() === old
    return this.unknowns.about(page, 'urls') ?? (raisesCase ? this.unknowns.aboutGenerator(page) : undefined)
  }

  private meantPath(use: Use, path: string): string | undefined {
    const { places } = this
    this.urls ??= this.site.files.flatMap((page) => places.urlOf(page) ?? [])
    const respelled = respelledPaths(path, use, places, this.urls).filter((each) => this.arrives(use, each))
    if (respelled.length > 0) return onlyOne(respelled)
    const moved = this.moved.find(use)
    if (!moved) return undefined
    const paths = pathsFor(
      { ...use, places, place: moved.from },
      { ...use, places, place: { file: moved.to } },
      false,
    )
    return paths.find((each) => this.arrives(use, each) && this.fileAt(use, each) === moved.to)
  }

  private arrives({ page, link }: Use, path: string): boolean {
    if (path === '') return true
    const { message, unchecked } = this.checker.check(page, { ...link, url: encodePath(path) })
    return !message && !unchecked
  }

  private fileAt({ page, link }: Use, path: string): string | undefined {
    return this.places.find({ page, link: { ...link, url: encodePath(path) } })?.place.file
  }

  private isBroken({ page, link }: Use, url: string): boolean {
    // Without a profile it is the plugin that checks links within a page, and it has reported the written one.
    if (url.startsWith('#') && !this.places.project.generatorOf(page).isExact) return url === link.url
    return this.checker.check(page, { ...link, url }).message !== undefined
  }
}
