import type { Message } from '#core'
import type { Edit, Revision } from '../edits/changes.js'
import { commonFolder, encodePath, isPage } from '../files/paths.js'
import { splitAddress } from '../links/address.js'
import { LinkChecker } from '../links/checker.js'
import type { Project } from '../project.js'
import type { Loss } from '../releases/index.js'
import { type Site, sitesOf } from '../site.js'
import { notMended } from '../written/not-mended.js'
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
  losses: readonly Loss[]
}

/** Works out the edits that mend the broken links among some findings, where it is certain what they mean. */
export function linkFixes(
  project: Project,
  paths: readonly string[],
  home: string | undefined,
  { messages, losses }: Findings,
): Fix[] {
  const pointOf = ({ file, line, column }: Pick<Message, 'file' | 'line' | 'column'>) =>
    `${file}:${line}:${column}`
  const reported = new Set(messages.filter(({ code }) => code === 'broken-link').map(pointOf))
  if (reported.size === 0) return []
  const sites = sitesOf(project, paths, home)
  const fixers = new Map(
    sites.flatMap((site) => {
      const fixer = new LinkFixer(
        new LinkChecker(site),
        new Places(project, topOf(site), site),
        site.files,
        losses,
      )
      return site.given.map((page) => [page, fixer])
    }),
  )
  return survey(project, [...fixers.keys()]).sources.flatMap((source): Fix | [] => {
    const mended = source.addresses
      .filter(({ parsedAt }) => parsedAt.some((at) => reported.has(pointOf(at))))
      .map((address) => fixers.get(address.uses[0]?.page ?? '')?.editsOf(source, address) ?? [])
      .filter((edits) => edits.length > 0)
    const { file, original } = source
    if (mended.length === 0) return []
    const review = (text: string) =>
      idsOf(project, file, text) === idsOf(project, file, original.text)
        ? undefined
        : notMended({ file, line: 1, column: 1 }, "Mending its links would change this page's ids.")
    return { file, original, edits: mended.flat(), count: mended.length, review }
  })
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
  private readonly moved: MovedPages
  private urls: string[] | undefined

  constructor(
    private readonly checker: LinkChecker,
    private readonly places: Places,
    private readonly pages: readonly string[],
    losses: readonly Loss[],
  ) {
    this.moved = new MovedPages(places, pages, losses)
  }

  editsOf({ original: { text } }: SourceFile, address: UsedAddress): Edit[] {
    const { uses, url } = address
    const [use] = uses
    if (!use || !uses.every((each) => this.isBroken(each, url))) return []
    const written = splitAddress(url)
    const path = this.arrives(use, written.path) ? written.path : this.meantPath(use, written.path)
    if (path === undefined) return []
    const edits = path === written.path ? [] : [pathEdit(text, address, path)]
    const page = this.fileAt(use, path)
    if (page === undefined || !isPage(page) || !this.isBroken(use, encodePath(path) + written.tail))
      return edits
    const [fragment = ''] = written.fragment.split(':~:', 1)
    const id = meantId(this.places.project, page, fragment)
    if (id === undefined || uses.some((each) => this.isBroken(each, `${encodePath(path)}#${encodePath(id)}`)))
      return edits
    return [...edits, fragmentEdit(text, address, id)]
  }

  private meantPath(use: Use, path: string): string | undefined {
    const { places } = this
    this.urls ??= this.pages.flatMap((page) => places.urlOf(page) ?? [])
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
