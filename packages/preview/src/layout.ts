import { escapeHtml, type IndexedPage } from '#core'
import { BOOK_STYLE, PAGE_STYLE, SCRIPT } from './look.js'
import { CONTENTS_ID, type Surroundings } from './navigation.js'

const MAIN_ID = '_markmoor-main'
const BOOK_HEADER = `<header class="book-bar">
<a class="book-skip" href="#${MAIN_ID}">Skip to the text</a>
<button type="button" popovertarget="${CONTENTS_ID}">Contents</button>
</header>
`

/** A whole HTML document around a page. */
export function layout(
  title: string,
  stylesheets: readonly string[],
  body: string,
  around?: Surroundings,
): string {
  const script = around || body.includes('markmoor-tab') ? `<script>\n${SCRIPT}\n</script>\n` : ''
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>
${PAGE_STYLE}${around ? BOOK_STYLE : ''}
</style>
${stylesheets.map((href) => `<link rel="stylesheet" href="${escapeHtml(href)}">`).join('\n')}
</head>
<body>
${around ? BOOK_HEADER + around.contents : ''}<main${around ? ` id="${MAIN_ID}"` : ''}>
${body}</main>
${around?.neighbours ?? ''}${script}</body>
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

/** A page that leads on to another address. Its script takes the fragment along. */
export function redirectPage(url: string): string {
  const href = escapeHtml(url)
  return `<!doctype html>
<meta charset="utf-8">
<title>Moved</title>
<link rel="canonical" href="${href}">
<script>location.replace(document.querySelector('link').href + location.hash)</script>
<meta http-equiv="refresh" content="0; url=${href}">
<a href="${href}">This page has moved.</a>
`
}
