import type { FinishedPage } from '../define/contexts.js'
import { flatten, isElement, type Node, type Output, type Pending, withoutLinks } from '../nodes.js'
import { decodePercents, encodeBeyondAscii, fragmentOf } from '../text/urls.js'
import { completeAddresses, completeLink, safeAddress } from './addresses.js'
import { contentsList, outline, topSections } from './contents.js'
import { reportThrown } from './expand.js'
import type { LinkMark, PendingMark } from './landmarks.js'
import { findDestination, suggestName } from './lookup.js'
import { formatNumber, subjects } from './numbers.js'
import type { Page } from './page.js'
import type { Section } from './sections.js'
import type { Place } from './sources.js'

/** The resolve pass: completes links and fills in pending nodes. */
export function resolve(page: Page): void {
  const later: [PendingMark, Section | undefined][] = []
  let sectionCount = 0
  for (const mark of page.landmarks) {
    if (mark.kind === 'heading') sectionCount++
    else if (mark.kind === 'pending') {
      const section = page.sections[sectionCount - 1]
      if (mark.isInHeading) fill(page, mark, section)
      else later.push([mark, section])
    }
  }
  // References and tables of contents copy headings, so what is pending in those has come first.
  for (const mark of page.landmarks)
    if (mark.kind === 'link' || mark.kind === 'image') resolveLink(page, mark)
  for (const [mark, section] of later) if (mark.isInline) fill(page, mark, section)
  for (const [mark, section] of later) if (!mark.isInline) fill(page, mark, section)
}

function resolveLink(page: Page, link: LinkMark): void {
  completeLink(page, link)
  if (link.kind !== 'link') return
  for (const feature of page.syntax.features) feature.resolveLink?.(page, link)
  if (!link.url?.startsWith('#')) return
  const fragment = link.url.slice(1)
  const id = page.ids.idOfFragment(fragment)
  if (id === undefined || id === fragment) return
  if (id !== decodePercents(fragment) && id !== encodeBeyondAscii(fragment)) link.url = fragmentOf(id)
}

function fill(page: Page, mark: PendingMark, section: Section | undefined): void {
  const nodes = filled(page, mark.pending, mark.place, finishedPage(page, section))
  mark.replace(
    completeAddresses(page, mark.isInLink ? withoutLinks(nodes) : nodes, mark.place, filledAddress),
  )
}

function filledAddress(page: Page, url: string, place: Place): string | undefined {
  let address = url
  for (const feature of page.syntax.features)
    address = feature.filledAddress?.(page, address, place) ?? address
  return safeAddress(page, address, place)
}

function filled(page: Page, pending: Pending, place: Place, view: FinishedPage): Node[] {
  const fillWithin = (output: Output): Node[] =>
    flatten(output).flatMap((node) => {
      if (isElement(node)) return [{ ...node, children: fillWithin(node.children) }]
      return typeof node !== 'string' && node.type === 'pending' ? filled(page, node, place, view) : [node]
    })
  try {
    return page.budget.nested(() => fillWithin(pending.fill(view)))
  } catch (error) {
    reportThrown(page, place, error, 'A pending node')
    return flatten(pending.text)
  }
}

function finishedPage(page: Page, section: Section | undefined): FinishedPage {
  return {
    section,
    get headings() {
      return page.state(topSections)
    },
    contents(headings, deepest = Number.POSITIVE_INFINITY) {
      const entries = outline(
        headings as Section[],
        (each, depth) => depth <= deepest && ensureId(page, each),
      )
      return contentsList(entries)
    },
    find: (name, prefer) => findDestination(page, name, prefer),
    suggest: (name) => suggestName(page, name),
    numberOf({ target }) {
      const subject = target && page.state(subjects).get(target)
      return subject && formatNumber(page.settings, subject)
    },
  }
}

/** Without the anchors plugin headings have no ids, so those that a list links to get one here. */
function ensureId({ ids, syntax }: Page, section: Section): true {
  if (section.id === undefined && !syntax.features.some((feature) => feature.ownsHeadings)) {
    const id = ids.slugger.slug(section.mark.plainTitle.text()) || ids.slugger.unique(ids.prefixed('section'))
    section.addId(ids.add(id, 'heading', section, section.mark.place))
  }
  return true
}
