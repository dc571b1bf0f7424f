import { type Anchor, decodePercents, foldSpelling } from '#core'
import { type Project, shownBy } from '#site'
import { createSlugger, styleNames } from '#slug'

/** The ids that styles give to a heading of whose words they keep nothing. Such an id tells no heading from another. */
const STAND_IN = /^(?:id|section|heading)?[-_\d]*$/

/** The id of a page that a wrong fragment certainly means. */
export function meantId(project: Project, page: string, fragment: string): string | undefined {
  const scans = shownBy(project.generatorOf(page), page)
  const anchors = scans.flatMap(({ anchors }) => anchors)
  const ids = [...anchors.map(({ id }) => id), ...scans.flatMap(({ otherIds }) => otherIds)]
  return meantAmong(ids, anchors, fragment)
}

/** The one of some ids that a wrong fragment certainly means. `anchors` tell the words of those that are headings'. */
export function meantAmong(
  ids: readonly string[],
  anchors: readonly Anchor[],
  fragment: string,
): string | undefined {
  const written = decodePercents(fragment).replace(/^#+/, '')
  if (ids.includes(written)) return written
  const wanted = foldSpelling(written)
  const respelled = ids.filter((id) => foldSpelling(id) === wanted)
  if (respelled.length > 0) return onlyOne(respelled)
  if (STAND_IN.test(written)) return undefined

  const headings = anchors.filter(({ kind }) => kind === 'heading')
  const restyled = styleNames.flatMap((style) => {
    const slugger = createSlugger({ style })
    return headings.filter(({ text = '' }) => foldSpelling(slugger.slug(text)) === wanted)
  })
  return onlyOne(restyled.map(({ id }) => id))
}

/** The value that all of a list are, if there is one. */
export function onlyOne<Value>(values: readonly Value[]): Value | undefined {
  return new Set(values).size === 1 ? values[0] : undefined
}
