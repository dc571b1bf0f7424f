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
  const makeToc = deferToc(pageOutline(page))
  const results = Object.assign(withLazy({ ...own }, 'toc', makeToc), {
    anchors: anchorRecords(page).map(anchorOf),
    messages: page.messages.sorted(page.path),
    dependencies: [...page.dependencies],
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

/** What an entry of `toc` is made from. It holds no section, so that the results do not keep the page in memory. */
interface TocDraft extends Pick<TocEntry, 'id' | 'level'> {
  lead: string
  title: string
  titleHtml: string | (() => string)
  children: TocDraft[]
}

function deferToc(outline: readonly Listed[]): () => TocEntry[] {
  const drafts = outline.map(tocDraft)
  return () => drafts.map(tocEntry)
}

function tocDraft({ section: { level, tocLabel, title, lead }, id, children }: Listed): TocDraft {
  return {
    id,
    level,
    lead: lead ? textOf(lead) : '',
    title: tocLabel ?? title.text(),
    titleHtml:
      tocLabel === undefined ? (title.deferTitleHtml?.() ?? title.titleHtml().trim()) : escapeHtml(tocLabel),
    children: children.map(tocDraft),
  }
}

function tocEntry({ id, level, lead, title, titleHtml, children }: TocDraft): TocEntry {
  const entry = { id, level, text: lead + title }
  const withHtml =
    typeof titleHtml === 'string'
      ? { ...entry, html: escapeHtml(lead) + titleHtml }
      : withLazy(entry, 'html', () => escapeHtml(lead) + titleHtml().trim())
  return Object.assign(withHtml, { children: children.map(tocEntry) })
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
