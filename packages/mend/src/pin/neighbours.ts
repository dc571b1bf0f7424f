// What pinning a page could change on the other pages of its site.
import { normalizeName } from '#core'
import type { Site } from '#site'

/** The pages that include one of those asked for, and were not asked for themselves. */
export function includersOf({ given, scans }: Site): string[] {
  const asked = new Set(given)
  return scans
    .filter(({ file, included }) => !asked.has(file) && included.some((excerpt) => asked.has(excerpt.file)))
    .map(({ file }) => file)
}

/** The written ids, as names, that other pages' references find only while a single page has them. */
export function idsInUse({ scans }: Site): Set<string> {
  const anchors = scans.flatMap((scan) => scan.anchors)
  const written = new Set(anchors.flatMap(({ id, custom }) => (custom ? normalizeName(id) : [])))
  const wanted = scans.flatMap(({ outsideIds }) => outsideIds.map(normalizeName))
  const labels = new Set(anchors.map(({ label }) => label))
  return new Set(wanted.filter((name) => written.has(name) && !labels.has(name)))
}
