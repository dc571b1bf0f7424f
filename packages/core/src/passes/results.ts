import { finishedPage } from '../lookup/finished-page.js'
import { textOf } from '../nodes/inspect.js'
import { displaced, ownOptions } from '../options/page-data.js'
import { outline, topSections, withinTocLevels } from '../page/contents.js'
import type { IdRecord } from '../page/ids.js'
import { withLazyHtml } from '../page/lazy.js'
import type { Page } from '../page/page.js'
import { Section } from '../page/sections.js'
import { settledMessages } from '../page/stream.js'
import type { Anchor, Results, TocEntry } from '../results.js'
import { escapeHtml } from '../text/escape.js'

/** A page's results, with the options that its caller has left in their place, for the next render. */
export function resultsOver(pageData: unknown, page: Page): Results {
  const own = ownOptions(pageData)
  // A spread that is then added to is slow in V8.
  const results = Object.assign({}, own, {
    toc: outline(topSections(page), withinTocLevels(page), tocEntry),
    anchors: anchorRecords(page).map(anchorOf),
    messages: settledMessages(page, page.messages.sorted(page.path)),
    dependencies: [...page.dependencies],
    ...(page.sharing.size > 0 && {
      shared: Object.fromEntries(
        [...page.sharing].map(([name, make]) => [name, make(page.state(finishedPage))]),
      ),
    }),
  })
  if (own?.toc) displaced.set(results.toc, own.toc)
  return results
}

/** The page's ids in the order of `Results.anchors`: those of headings in page order, then the others. */
export function anchorRecords(page: Page): IdRecord[] {
  const records: IdRecord[] = []
  for (const section of page.sections) for (const record of section.ids) records.push(record)
  for (const record of page.ids.records.values())
    if (!(record.subject instanceof Section)) records.push(record)
  return records
}

function tocEntry({ level, tocLabel, title, lead }: Section, id: string, children: TocEntry[]): TocEntry {
  const before = lead ? textOf(lead) : ''
  const text = before + (tocLabel ?? title.text())
  if (tocLabel !== undefined) return { id, level, text, html: escapeHtml(text), children }
  const html = title.htmlForToc()
  const whole = (ofTitle: string) => (before && escapeHtml(before)) + ofTitle.trim()
  if (typeof html === 'string') return { id, level, text, html: whole(html), children }
  return Object.assign(
    withLazyHtml({ id, level, text }, () => whole(html())),
    { children },
  )
}

function anchorOf({ id, kind, subject, label, name, custom }: IdRecord): Anchor {
  const anchor: Anchor = { id, kind }
  if (subject instanceof Section) {
    anchor.text = subject.title.text()
    anchor.level = subject.level
  } else if (subject.title) anchor.text = textOf(subject.title)
  if (subject.summary) anchor.summary = subject.summary
  if (label !== undefined) anchor.label = label
  if (name !== undefined) anchor.name = name
  if (custom) anchor.custom = true
  if (subject.number !== undefined) anchor.number = subject.number
  if (subject.sequence !== undefined) anchor.sequence = subject.sequence
  return anchor
}
