// An old id that is written into the reworded heading, for a generator that sees no other.
import { decodePercents } from '#core'
import { type LostAnchor, type Site, splitAddress } from '#site'
import { type Edit, lineStarts } from '../edits/changes.js'
import { Doubts } from '../pin/doubts.js'
import { headingsOf } from '../pin/headings.js'
import { formsFor, idEdit } from '../pin/write-id.js'

/**
 * The edit by which a heading gives up its new id for the old one. Links to the new id are mended afterwards, so
 * there is no edit if a page that was not asked for has one.
 */
export function headingIdEdit(
  site: Site,
  file: string,
  text: string,
  { id, heir }: LostAnchor,
): Edit | undefined {
  const { project, given, scans } = site
  const generator = project.generatorOf(file)
  const headings = headingsOf(generator.parser, text, file)
  const loose = headings.loose.find(({ at }) => at.file === file && at.line === heir?.position.line)
  if (!loose) return undefined
  const isLinked = scans.some(
    ({ file, links }) =>
      links.some(({ url }) => decodePercents(splitAddress(url).fragment) === loose.fullId) &&
      !given.includes(file),
  )
  if (isLinked) return undefined
  const own = generator.site.ids.pinning({ file, text, settings: project.settingsOf(file) })
  const pinning = { ...own, forms: formsFor(own, headings) }
  const heading = { ...loose, id, fullId: id }
  const edit = idEdit(text, lineStarts(text), heading, pinning, headings)
  return edit && !new Doubts(file, text, headings, pinning).aboutWritten(heading, edit.text)
    ? edit
    : undefined
}
