import { globMatcher } from '#core'
import type { Checked } from '../check.js'
import { byPosition, tidy } from '../findings/order.js'
import { splitAddress } from '../links/address.js'
import type { UncheckedLink, Verdict } from '../links/verdict.js'
import type { Project } from '../project/project.js'
import { lossesSince, type Release } from '../releases/index.js'
import { BuiltSite, copied } from './built-site.js'
import { type BrokenLink, findingsOf } from './findings.js'
import type { BuiltFolder } from './folder.js'
import { withBuiltUrls } from './guessed-urls.js'
import { Sources } from './sources.js'
import { builtToday } from './today.js'

/** What a check of built HTML has found. */
export interface CheckedBuild extends Checked {
  /** How many redirect pages drop the fragment. It is looked for at their target all the same. */
  bareRedirects?: number
  site: BuiltSite
  broken: BrokenLink[]
}

/** Checks the links of built HTML. `paths` hold its Markdown, at which findings then point, and may be none. */
export function checkBuilt(
  project: Project,
  paths: readonly string[],
  folder: BuiltFolder,
  since?: Release,
): CheckedBuild {
  const site = new BuiltSite(folder, project)
  const sources = new Sources(project, paths, site)
  const doubts = doubtfulTargets(site, project)
  const broken: BrokenLink[] = []
  const unchecked: UncheckedLink[] = []

  // No link's place has been kept, so a page that has a doubtful one is read again.
  project.each('Checking', [...folder.pages.entries()], ([index, path]) => {
    const page = site.targetsOf(path).some((number) => doubts.has(number)) && folder.read(path)
    if (!page) return
    const turns = new Map<string, number>()
    for (const { link, number } of site.linksOf(path, page)) {
      const { fault, unchecked: reason, lacksBase } = doubts.get(number) ?? {}
      if (fault === undefined && reason === undefined) continue
      const at = { file: folder.fileOf(path), ...page.pointAt(link.offset) }
      const written = copied(link.url)
      if (fault === undefined) {
        unchecked.push({ ...at, url: written, reason: reason ?? '', lacksBase })
        doubts.delete(number)
        continue
      }
      const isContent = page.isContent(link)
      const source = isContent ? sources.fileOf(path, page.title) : undefined
      const places = source ? sources.placesOf(source, written, site.targets[number]?.url ?? '') : []
      const turn = turns.get(written) ?? 0
      if (isContent) turns.set(written, turn + 1)
      const place = places[turn] ?? places.at(-1)
      broken.push({ at: place ?? at, hasSource: place !== undefined, isContent, page: index, written, fault })
    }
  })

  const losses = since
    ? lossesSince(withBuiltUrls(since, project, site), builtToday(project, site, sources))
    : []
  const findings = [...findingsOf(broken, site.files.length), ...losses.map(({ message }) => message)]
  return {
    messages: tidy([...folder.failures, ...findings]),
    unsure: [],
    losses,
    linkCount: site.linkCount - unchecked.length,
    unchecked: unchecked.sort(byPosition),
    generators: new Map(),
    bareRedirects: site.bareRedirects,
    site,
    broken,
  }
}

/** The verdict on each target that is not there or cannot be checked, by its number. */
function doubtfulTargets(site: BuiltSite, { config }: Project): Map<number, Verdict> {
  const isIgnored = globMatcher(config.ignoreLinks ?? [])
  const { base } = site.folder.address
  const doubts = new Map<number, Verdict>()
  const inOrder = [...site.targets.entries()].sort(([, a], [, b]) => (a.url < b.url ? -1 : 1))
  for (const [number, target] of inOrder) {
    const verdict = site.follow(target)
    if (verdict.fault === undefined && verdict.unchecked === undefined) continue
    const { path } = splitAddress(target.url)
    const isPassedOver = verdict.fault && [path.slice(1), path.slice(base.length)].some(isIgnored)
    doubts.set(number, isPassedOver ? { unchecked: 'ignoreLinks names it' } : verdict)
  }
  return doubts
}
