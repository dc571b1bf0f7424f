import { escapeHtml, type IndexedPage } from '#core'
import type { Surroundings } from './navigation.js'

const BASE_STYLE = `:root { color-scheme: light dark }
body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.6 system-ui, sans-serif }
img { max-width: 100% }
pre { overflow-x: auto; padding: 0.75rem; background: #8881 }
table { border-collapse: collapse }
dt { font-weight: 600 }
.task-list-item { list-style: none }
th, td { padding: 0.25rem 0.75rem; border: 1px solid #8886 }`

/** On a narrow screen the contents follow the page. */
const BOOK_STYLE = `
.book-contents { margin-top: 2rem; font-size: 0.9rem; line-height: 1.35 }
.book-contents p { margin: 1rem 0 0.25rem; font-weight: 600 }
.book-contents ul { margin: 0; padding: 0; list-style: none }
.book-contents ul ul { padding-left: 1rem }
.book-contents a { display: block; padding: 0.25rem 0.5rem; color: inherit; text-decoration: none }
.book-contents a:hover, .book-contents [aria-current] { background: #8883 }
.book-neighbours { display: flex; gap: 2rem; margin-top: 3rem; padding-top: 1rem; border-top: 1px solid #8886 }
.book-neighbours [rel=prev]::before { content: '← ' / '' }
.book-neighbours [rel=next] { margin-left: auto; text-align: right }
.book-neighbours [rel=next]::after { content: ' →' / '' }
@media screen and (min-width: 64rem) {
  body { padding-left: 20rem }
  .book-contents { position: fixed; inset: 0 auto 0 0; width: 16rem; margin: 0; padding: 1rem; overflow-y: auto; background: #8881 }
}
@media print { .book-contents, .book-neighbours { display: none } }`

/** A whole HTML document around a page. */
export function layout(
  title: string,
  stylesheets: readonly string[],
  body: string,
  around?: Surroundings,
): string {
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>
${BASE_STYLE}${around ? BOOK_STYLE : ''}
</style>
${stylesheets.map((href) => `<link rel="stylesheet" href="${escapeHtml(href)}">`).join('\n')}
</head>
<body>
<main>
${body}</main>
${around?.neighbours ?? ''}${around?.contents ?? ''}</body>
</html>
`
}

/** The front page of a site that has none. */
export function pageList(title: string, pages: readonly { href: string; text: string }[]): string {
  const items = pages.map(
    ({ href, text }) => `<li><a href="${escapeHtml(href)}">${escapeHtml(text)}</a></li>\n`,
  )
  return `<h1>${escapeHtml(title)}</h1>\n<ul>\n${items.join('')}</ul>\n`
}

/** What stands for a page that is not Markdown: its headings and labels, for links to arrive at, and its source. */
export function sourcePage(
  { title, anchors }: IndexedPage,
  href: string,
  source: string | undefined,
): string {
  const ids = anchors.map(({ id }) => `<span id="${escapeHtml(id)}"></span>`).join('')
  return `${ids}<h1>${escapeHtml(title)}</h1>
<p>This page is not Markdown, so the preview has only <a href="${escapeHtml(href)}">its source</a>.</p>
${source === undefined ? '' : `<pre style="white-space: pre-wrap">${escapeHtml(source)}</pre>\n`}`
}
