// Remedies that the built HTML shows. They assume nothing of the generator.
import { decodePercents } from '#core'
import {
  type BrokenLink,
  type BuiltSite,
  type CheckedBuild,
  encodePath,
  type Project,
  pathFrom,
  splitAddress,
} from '#site'
import { fragmentEdit, pathEdit } from '../written/spelling.js'
import { meantAmong, onlyOne } from './fragments.js'
import { pointOf, type Remedies, remediesIn } from './links.js'
import { spellingOf } from './respelled-paths.js'

/** Works out the edits of the Markdown that mend a build's broken links. `mended` has the `pointOf` of each. */
export function builtFixes(
  project: Project,
  { messages, broken, site }: CheckedBuild,
): Remedies & { mended: Set<string> } {
  const reported = new Set(messages.map(pointOf))
  const own = broken.filter(({ hasSource, at }) => hasSource && reported.has(pointOf(at)))
  const byPoint = new Map<string, BrokenLink[]>()
  for (const link of own) byPoint.set(pointOf(link.at), [...(byPoint.get(pointOf(link.at)) ?? []), link])
  const mended = new Set<string>()
  const pages = [...new Set(own.map(({ at }) => at.file))]

  const remedies = remediesIn(project, pages, ({ original: { text } }, address) => {
    const points = address.parsedAt.map(pointOf)
    const links = points.flatMap((point) => byPoint.get(point) ?? [])
    // Several pages may show one link, and all must agree.
    const url = onlyOne(links.map((link) => meantUrl(site, link, address.url)))
    if (url === undefined) return []
    const [old, now] = [splitAddress(address.url), splitAddress(url)]
    for (const point of points) mended.add(point)
    const edits = [
      ...(now.path === old.path ? [] : [pathEdit(text, address, now.path)]),
      ...(now.fragment === old.fragment ? [] : [fragmentEdit(text, address, decodePercents(now.fragment))]),
    ]
    return [{ edits }]
  })
  return { ...remedies, mended }
}

/** What the Markdown should have in place of `source`, which the generator has built into a broken link. */
function meantUrl(site: BuiltSite, { page, written }: BrokenLink, source: string): string | undefined {
  const { folder, urls } = site
  const [built, own] = [splitAddress(written), splitAddress(source)]
  const pagePath = folder.pages[page] ?? ''
  const html = folder.read(pagePath)
  // A build that is older than the Markdown proves nothing.
  if (!html || decodePercents(built.fragment) !== decodePercents(own.fragment)) return undefined
  const resolve = folder.resolverOn(pagePath, html)
  const answerAt = (path: string) => {
    const url = resolve(encodePath(path))
    return url === undefined ? undefined : urls.at(decodePercents(url))
  }
  const respelled = () =>
    [...folder.files].flatMap((file) => spellingOf(folder.urlOf(file), built.path)).filter(answerAt)
  // A path that the generator has rewritten cannot be traced back.
  const path = answerAt(built.path) ? built.path : built.path === own.path ? onlyOne(respelled()) : undefined
  if (path === undefined) return undefined

  const answer = answerAt(path)
  const target = answer?.kind === 'page' ? folder.read(pathFrom(folder.top, answer.file)) : undefined
  const isFound = own.fragment === '' || !target || target.ids.has(decodePercents(own.fragment))
  const anchors = target?.anchors.map(({ anchor }) => anchor) ?? []
  const id = isFound ? undefined : meantAmong([...target.ids], anchors, own.fragment)
  if (id === undefined && (!isFound || path === built.path)) return undefined
  return `${encodePath(path === built.path ? own.path : path)}#${id === undefined ? own.fragment : encodePath(id)}`
}
