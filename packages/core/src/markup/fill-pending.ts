import { findAmong, findDestination, suggestName } from '../lookup/names.js'
import { formatNumber, subjects } from '../lookup/numbers.js'
import { titleOf } from '../lookup/reference.js'
import { flatten } from '../nodes/build.js'
import { isElement } from '../nodes/inspect.js'
import type { FinishedPage, Node, Output, Pending } from '../nodes/nodes.js'
import { withoutLinks } from '../nodes/titles.js'
import { safeAddress } from '../page/addresses.js'
import { contentsList, topSections } from '../page/contents.js'
import type { PendingLandmark } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import type { Section } from '../page/sections.js'
import type { Place } from '../page/sources.js'
import { pageBudget } from './budget.js'
import { completeAddresses } from './output-addresses.js'
import { reportThrown } from './report-thrown.js'

/** Replaces a pending node, once every id and number of the page is known. */
export function fillPending(page: Page, landmark: PendingLandmark, section: Section | undefined): void {
  const { place, isInLink } = landmark
  const nodes = filled(page, landmark.pending, place, finishedPage(page, section))
  landmark.replace(completeAddresses(page, isInLink ? withoutLinks(nodes) : nodes, place, filledAddress))
}

function filledAddress(page: Page, url: string, place: Place): string | undefined {
  let address = url
  for (const hook of page.hooks.filledAddress) address = hook(page, address, place) ?? address
  return safeAddress(page, address, place)
}

function filled(page: Page, pending: Pending, place: Place, view: FinishedPage): Node[] {
  const fillWithin = (output: Output): Node[] =>
    flatten(output).flatMap((node) => {
      if (isElement(node)) return [{ ...node, children: fillWithin(node.children) }]
      return typeof node !== 'string' && node.type === 'pending' ? filled(page, node, place, view) : [node]
    })
  try {
    return page.state(pageBudget).nested(() => fillWithin(pending.fill(view)))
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
    contents: (headings, deepest = Infinity) =>
      contentsList(headings as Section[], (each, depth) => depth <= deepest && ensureId(page, each)),
    find: (name, prefer) => findDestination(page, name, prefer),
    findAmong: (sequence, name) => findAmong(page, sequence, name),
    suggest: (name, among) => suggestName(page, name, among),
    titleOf: (destination) => titleOf(page, destination),
    numberOf(thing) {
      const numbered = 'href' in thing ? thing : thing.target && page.state(subjects).get(thing.target)
      return numbered && formatNumber(page, numbered)
    },
  }
}

/** Where no feature gives headings their ids, those that a list links to get one here. */
function ensureId({ ids, syntax }: Page, section: Section): true {
  if (section.id === undefined && !syntax.ownsHeadings) {
    const { plainTitle, place } = section.heading
    const id = ids.slugger.slug(plainTitle.text()) || ids.slugger.unique(ids.prefixed('section'))
    section.addId(ids.add(id, 'heading', section, place))
  }
  return true
}
