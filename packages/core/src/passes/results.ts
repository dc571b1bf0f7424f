import { textOf } from '../nodes/inspect.js'
import { displaced, ownOptions } from '../options/page-data.js'
import { type Listed, pageOutline } from '../page/contents.js'
import type { IdRecord } from '../page/ids.js'
import { withLazy } from '../page/lazy.js'
import type { Page } from '../page/page.js'
import { Section } from '../page/sections.js'
import type { Anchor, Results, TocEntry } from '../results.js'
import { escapeHtml } from '../text/escape.js'

/** A page's results, with the options that its caller has left in their place, for the next render. */
export function resultsOver(pageData: unknown, page: Page): Results {
  const own = ownOptions(pageData)
  const results = resultsOf(page)
  if (own?.toc) displaced.set(results.toc, own.toc)
  return own ? { ...own, ...results } : results
}

/** What was learned of a finished page, as plain data. */
function resultsOf(page: Page): Results {
  return {
    toc: pageOutline(page).map(tocEntry),
    anchors: anchorRecords(page).map(anchorOf),
    messages: page.messages.sorted(page.path),
    dependencies: [...page.dependencies],
  }
}

/** The page's ids in the order of `Results.anchors`: those of headings in page order, then the others. */
export function anchorRecords(page: Page): IdRecord[] {
  const records: IdRecord[] = []
  for (const section of page.sections) for (const record of section.ids) records.push(record)
  for (const record of page.ids.records.values())
    if (!(record.subject instanceof Section)) records.push(record)
  return records
}

function tocEntry({ section, id, children }: Listed): TocEntry {
  const { level, tocLabel, title } = section
  const lead = section.lead ? textOf(section.lead) : ''
  const text = lead + (tocLabel ?? title.text())
  if (tocLabel !== undefined)
    return { id, level, text, html: escapeHtml(text), children: children.map(tocEntry) }
  const render = title.deferTitleHtml?.()
  const entry = { id, level, text }
  const withHtml = render
    ? withLazy(entry, 'html', afterLead(lead, render))
    : { ...entry, html: escapeHtml(lead) + title.titleHtml().trim() }
  return Object.assign(withHtml, { children: children.map(tocEntry) })
}

/** Is apart from `tocEntry`, so that the results do not keep the page's sections in memory. */
function afterLead(lead: string, render: () => string): () => string {
  return () => escapeHtml(lead) + render().trim()
}

function anchorOf({ id, kind, subject, label, custom }: IdRecord): Anchor {
  const anchor: Anchor = { id, kind }
  if (subject instanceof Section) {
    anchor.text = subject.title.text()
    anchor.level = subject.level
  } else if (subject.title) anchor.text = textOf(subject.title)
  if (subject.summary) anchor.summary = subject.summary
  if (label !== undefined) anchor.label = label
  if (custom) anchor.custom = true
  if (subject.number !== undefined) anchor.number = subject.number
  if (subject.sequence !== undefined) anchor.sequence = subject.sequence
  return anchor
}
