import type { Link } from '../define/steps.js'
import { finishedPage } from '../lookup/finished-page.js'
import { pageBudget } from '../markup/budget.js'
import { completeAddresses } from '../markup/output-addresses.js'
import { reportThrown } from '../markup/report-thrown.js'
import { flatten } from '../nodes/build.js'
import { isElement } from '../nodes/inspect.js'
import type { FinishedPage, Node, Output, Pending } from '../nodes/nodes.js'
import { withoutLinks } from '../nodes/titles.js'
import { safeAddress } from '../page/addresses.js'
import type { PendingLandmark } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import type { Section } from '../page/sections.js'
import type { Place } from '../page/sources.js'
import { reportIfBroken } from './broken-links.js'
import { showLink } from './steps.js'

/** Replaces a pending node, once every id and number of the page is known. */
export function fillPending(page: Page, landmark: PendingLandmark, section: Section | undefined): void {
  const { place, isInLink } = landmark
  const nodes = filled(page, landmark.pending, place, finishedPage(page, section))
  landmark.replace(completeAddresses(page, isInLink ? withoutLinks(nodes) : nodes, place, filledAddress))
}

/** The addresses that a pending node gives are no landmarks, so they are shown and checked here. */
function filledAddress(page: Page, url: string, place: Place, name: 'href' | 'src'): string | undefined {
  const link: Link = {
    kind: name === 'src' ? 'image' : 'link',
    origin: 'pending',
    url,
    written: url,
    isEmpty: false,
    fill() {},
  }
  showLink(page, link, place)
  const prefixed = page.syntax.ownsHeadings ? reportIfBroken(page, link.url, place) : undefined
  return safeAddress(page, prefixed ?? link.url, place)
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
