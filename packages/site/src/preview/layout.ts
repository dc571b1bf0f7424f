import { escapeHtml } from '#core'

const BASE_STYLE = `:root { color-scheme: light dark }
body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.6 system-ui, sans-serif }
img { max-width: 100% }
pre { overflow-x: auto; padding: 0.75rem; background: #8881 }
table { border-collapse: collapse }
th, td { padding: 0.25rem 0.75rem; border: 1px solid #8886 }`

/** A whole HTML document around a page. */
export function layout(title: string, stylesheets: readonly string[], body: string): string {
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>
${BASE_STYLE}
</style>
${stylesheets.map((href) => `<link rel="stylesheet" href="${escapeHtml(href)}">`).join('\n')}
</head>
<body>
<main>
${body}</main>
</body>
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
