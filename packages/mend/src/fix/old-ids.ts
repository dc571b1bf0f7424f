import type { Anchor } from '#core'
import {
  areUnrelated,
  type Doubt,
  keepingMarkup,
  keepsInHeading,
  type LostAnchor,
  type Project,
  type Release,
  readText,
  Site,
  sectionsOf,
  shownBy,
  Unknowns,
} from '#site'
import { type Edit, lineStarts, linesOf } from '../edits/changes.js'
import { notMended } from '../written/not-mended.js'
import type { Offer } from '../written/offers.js'
import { onlyOne } from './fragments.js'
import { headingIdEdit } from './heading-ids.js'
import { type Findings, type Fix, pointOf, type Remedies } from './links.js'

/** Works out the edits that give each reworded heading its old id. */
export function oldIdFixes(
  project: Project,
  paths: readonly string[],
  since: Release,
  { messages, losses }: Findings,
): Remedies {
  const reported = new Set(messages.filter(({ code }) => code === 'removed-anchor').map(pointOf))
  const site = new Site(project, project.root, project.find(paths).files)
  const unknowns = new Unknowns(site)
  const offers: Offer[] = []
  const byFile = new Map<string, LostAnchor[]>()
  for (const loss of losses) {
    if (!reported.has(pointOf(loss.message))) continue
    if (loss.kind !== 'anchor' || !loss.heir || !isReworded(project, since, loss, loss.heir.anchor)) continue
    const { position } = loss.heir
    const others = byFile.get(position.file) ?? []
    const doubt = doubtAbout(loss.file, unknowns)
    if (doubt)
      offers.push({ ...position, text: `"${loss.id}" might be kept as an id of this heading`, doubt })
    // Several pages may show one heading.
    else if (!others.some(({ id }) => id === loss.id)) byFile.set(position.file, [...others, loss])
  }
  return { offers, fixes: [...byFile].flatMap(([file, lost]) => fixOf(site, file, lost) ?? []) }
}

/** The old id must be the one that the generator made, and the new markup one that it reads. */
function doubtAbout(page: string, unknowns: Unknowns): Doubt | undefined {
  const unknown = unknowns.runsMarkmoor(page) ? undefined : unknowns.aboutGenerator(page)
  return unknown
    ? {
        ...unknown,
        remedy:
          'Write the old id in a form that the generator reads, or say with --profile none that it runs Markmoor.',
      }
    : unknowns.about(page, 'ids')
}

function fixOf(site: Site, file: string, lost: readonly LostAnchor[]): Fix | undefined {
  const original = readText(file)
  const { parser } = site.project.generatorOf(file)
  const isInHeading = keepsInHeading(site.project, file)
  const kept = lost.flatMap((loss) => {
    const edit = isInHeading
      ? headingIdEdit(site, file, original.text, loss)
      : keepingEdit(original.text, keepingMarkup(loss.id, site.project, file), loss)
    return edit ? { edit, replaced: isInHeading ? loss.heir?.anchor.id : undefined } : []
  })
  const idsIn = (text: string) => parser.skim(text, file, {}).results.anchors.map(({ id }) => id)
  const review = (text: string) => {
    const before = idsIn(original.text).filter((id) => !kept.some(({ replaced }) => replaced === id))
    const after = idsIn(text)
    return after.length >= before.length + kept.length && before.every((id) => after.includes(id))
      ? undefined
      : notMended({ file, line: 1, column: 1 }, 'The old ids cannot be kept without changing others.')
  }
  const edits = kept.map(({ edit }) => edit)
  return edits.length > 0 ? { file, original, edits, count: edits.length, review } : undefined
}

/**
 * Whether a heading has the old one's words, or its very place: as many have come as gone between the same neighbours.
 * A section whose text is new as well has replaced the old one.
 */
function isReworded(project: Project, { pages }: Release, { id, file }: LostAnchor, heir: Anchor): boolean {
  const owners = pages.filter(({ anchors }) => anchors.some((each) => each.id === id))
  const page = owners.find(({ source }) => source?.file === file) ?? onlyOne(owners)
  const before = headingsIn(page?.anchors ?? [])
  const after = headingsIn(shownBy(project.generatorOf(file), file).flatMap(({ anchors }) => anchors))
  const old = before.find((each) => each.id === id)
  if (!old) return false
  if (old.text === heir.text) return true
  const section = page?.sections?.get(id)
  if (section && areUnrelated(section, sectionsOf(project, file).get(heir.id) ?? '')) return false
  return old.level === heir.level && placeOf(id, before, after) === placeOf(heir.id, after, before)
}

function headingsIn(anchors: readonly Anchor[]): Anchor[] {
  return anchors.filter(({ kind }) => kind === 'heading')
}

/** A heading's place among those that `others` lack: the neighbours of its run, and how far it is from each. */
function placeOf(id: string, headings: readonly Anchor[], others: readonly Anchor[]): string {
  const isKept = (heading: Anchor) => others.some((other) => other.id === heading.id)
  const index = headings.findIndex((heading) => heading.id === id)
  const [above, below] = [headings.slice(0, index).reverse(), headings.slice(index + 1)]
  const reach = (side: Anchor[]) => {
    const found = side.findIndex(isKept)
    return found < 0 ? side.length : `${found} ${side[found]?.id}`
  }
  return `${reach(above)} ${reach(below)}`
}

function keepingEdit(text: string, keep: string, { heir }: LostAnchor): Edit | undefined {
  const index = (heir?.position.line ?? 1) - 1
  const [lines, starts] = [linesOf(text), lineStarts(text)]
  const line = lines[index] ?? ''
  // Nothing can stand between the marker of a list's item and its heading.
  if (/^[\s>]*(?:[-*+]|\d+[.)])\s+#/.test(line)) return undefined
  const indent = /^[ \t>]*/.exec(line)?.[0] ?? ''
  const blank = `${indent.trimEnd()}\n`
  const isBlank = (at: number) => !/[^\s>]/.test(lines[at] ?? '')
  const insertion = (at: number, inserted: string) => ({ start: at, end: at, text: inserted })
  const isHtml = keep.startsWith('<')
  if (isHtml && heir?.anchor.level === 1) {
    // Generators take a page's title from a heading only if nothing comes before it.
    const last = line.startsWith('#', indent.length) ? index : index + 1
    const end = (starts[last] ?? 0) + (lines[last] ?? '').replace(/[\r\n]+$/, '').length
    return insertion(end, `\n${blank}${indent}${keep}${isBlank(last + 1) ? '' : `\n${indent.trimEnd()}`}`)
  }
  const gap = isHtml || keep.startsWith('..') ? blank : ''
  return insertion(starts[index] ?? 0, `${isBlank(index - 1) ? '' : blank}${indent}${keep}\n${gap}`)
}
