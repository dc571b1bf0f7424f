// Compares the preview of a project with Sphinx's build of it, page by page. Build with the theme `basic` or `alabaster`.
//   node scripts/compare-with-sphinx.mjs SPHINX_HTML PREVIEW [DIFFERENCES_TO_SHOW]
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fromHtml } from 'hast-util-from-html'
import { select, selectAll } from 'hast-util-select'
import { toString as textIn } from 'hast-util-to-string'

const [theirs, ours, toShow = 10] = process.argv.slice(2)

const textOf = (node) =>
  textIn(node)
    .replace(/[¶\s]+/g, ' ')
    .trim()
const texts = (query) => (body) => selectAll(query, body).map(textOf)
const ids = (body) => selectAll(':scope [id]', body).map(({ properties }) => properties.id)

const bodyOf = (file, query) => select(query, fromHtml(readFileSync(file, 'utf8')))

const HEADINGS = ':is(h1, h2, h3, h4, h5, h6)'
/** Permalinks and the ways back from notes and headings are the theme's. `.xref.myst` is a link that Sphinx warns of. */
const LINKS =
  'a[href]:not(.headerlink, [role=doc-backlink], .toc-backref, .footnote-backref, :has(.xref.myst))'

/** The address of each of our headings, by those of its further ids. A link may have any of them. */
const headings = new Map()

/** Where each link within the site leads. */
function targets(body, page) {
  return selectAll(LINKS, body)
    .filter((link) => !/^[a-z]+:/i.test(link.properties.href))
    .map(({ properties }) => new URL(properties.href, `file:///${page}`))
    .filter(({ pathname }) => pathname.endsWith('.html'))
    .map(({ pathname, hash }) => headings.get(pathname + hash) ?? pathname + hash)
}

/** How each kind of thing is found in Sphinx's page and, if otherwise, in ours. */
const KINDS = {
  ids: [ids],
  'section numbers': [texts('.section-number'), texts(`${HEADINGS} .sectnum`)],
  'other numbers': [texts('.eqno, .caption-number')],
  'numbered references': [
    (body) => texts(LINKS)(body).filter((text) => /^(?:\w+\.? )?[[(]?\d[\d.]*[)\]]?$/.test(text)),
  ],
  'citation labels': [
    (body) => selectAll('span[id^=id]:not(:empty), div.citation > .label', body).map(textOf),
    texts('.markmoor-citation, .markmoor-bibliography dt'),
  ],
  'link targets': [targets],
}

/** What is left of a list once each item of another has been taken out of it. */
function less(list, other) {
  const left = [...list]
  for (const item of other) if (left.includes(item)) left.splice(left.indexOf(item), 1)
  return left
}

const pages = readdirSync(join(theirs, '_sources'), { recursive: true })
  .filter((source) => source.endsWith('.md.txt'))
  .map((source) => source.replace(/md\.txt$/, 'html'))
  .sort()
  .map((page) => ({
    page,
    their: bodyOf(join(theirs, page), 'div.body'),
    our: bodyOf(join(ours, page), 'main'),
  }))
for (const { page, our } of pages)
  for (const heading of selectAll(HEADINGS, our))
    for (const id of ids(heading)) headings.set(`/${page}#${id}`, `/${page}#${heading.properties.id}`)

const results = Object.entries(KINDS).map(([kind, finders]) => ({
  kind,
  finders,
  count: 0,
  lacking: [],
  extra: [],
}))
for (const { page, their, our } of pages) {
  for (const result of results) {
    const [inTheirs, inOurs = inTheirs] = result.finders
    const [wanted, found] = [inTheirs(their, page), inOurs(our, page)]
    result.count += wanted.length
    result.lacking.push(...less(wanted, found).map((item) => `${page}: ${item}`))
    result.extra.push(...less(found, wanted).map((item) => `${page}: ${item}`))
  }
}

console.log(`${pages.length} pages`)
for (const { kind, count, lacking, extra } of results) {
  console.log(`${kind}: ${count - lacking.length} of Sphinx's ${count}, and ${extra.length} more`)
  for (const item of lacking.slice(0, toShow)) console.log(`  - ${item}`)
  for (const item of extra.slice(0, toShow)) console.log(`  + ${item}`)
}
process.exitCode = pages.length === 0 || results.some(({ lacking }) => lacking.length > 0) ? 1 : 0
