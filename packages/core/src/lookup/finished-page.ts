import type { FinishedPage, Shared } from '../nodes/nodes.js'
import { contentsList, topSections } from '../page/contents.js'
import type { Page } from '../page/page.js'
import type { Section } from '../page/sections.js'
import { fragmentOf } from '../text/urls.js'
import { findAmong, findDestination, siteView, suggestName } from './names.js'
import { formatNumber, subjects } from './numbers.js'
import { titleOf } from './reference.js'
import { pathOf, sharedBy } from './shared.js'

/**
 * What is worked out only when asked. V8 puts the getters of an object literal among its long-lived objects, where they
 * would keep each page in memory long after its render, and so these are a class's.
 */
class LateFacts {
  readonly #page: Page

  constructor(page: Page) {
    this.#page = page
  }

  get path(): FinishedPage['path'] {
    return pathOf(this.#page)
  }

  get headings(): FinishedPage['headings'] {
    return this.#page.state(topSections)
  }
}

/** What a pending node under some heading, or a step, can ask of a page. */
export function finishedPage(page: Page, section?: Section): FinishedPage {
  const view: FinishedPage = Object.assign(new LateFacts(page), {
    section,
    contents: (headings, deepest = Infinity) =>
      contentsList(headings as Section[], (each, depth) => depth <= deepest && ensureId(page, each)),
    find: (name, prefer) => findDestination(page, name, prefer),
    findAmong: (sequence, name) => findAmong(page, sequence, name),
    findAny(name, role) {
      const found = page.steps.find.flatMap((find) => find(name, view, role) ?? [])
      return found.find(({ sequence }) => sequence !== undefined) ?? found[0]
    },
    hrefOf: (path, id) =>
      id !== undefined && path === view.path
        ? fragmentOf(id)
        : (page.state(siteView)?.hrefOf(path, id) ?? path),
    idsOf: (node) =>
      (typeof node === 'object' && 'ids' in node && node.ids && page.ids.granted.get(node.ids)) || [],
    shared: <Data>(name: string) => sharedBy(page, name, view) as readonly Shared<Data>[],
    findPage(name) {
      const site = page.state(siteView)
      const path = site?.findPage(name) ?? ''
      const found = site?.pageAt(path)
      return found && { ...found, path }
    },
    suggest: (name, among) => suggestName(page, name, among),
    titleOf: (destination) => titleOf(page, destination),
    numberOf(thing) {
      const numbered = 'href' in thing ? thing : thing.target && page.state(subjects).get(thing.target)
      return numbered && formatNumber(page, numbered)
    },
  } satisfies Omit<FinishedPage, keyof LateFacts>)
  return view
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
