// Writes a rendered page where a browser can open it.
import { mkdirSync, writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { fromHtml } from 'hast-util-from-html'
import { selectAll } from 'hast-util-select'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'

const FOLDER = new URL('dist/', import.meta.url)

const HEAD = `<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Markmoor</title>
<style>body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.6 system-ui, sans-serif }</style>
<link rel="stylesheet" href="${import.meta.resolve('markmoor/style.css')}">
<body>`

/** Writes the HTML of the Markdown file at `path` into a folder that git ignores, and gives its URL. */
export function writePage(html, path) {
  const tree = fromHtml(HEAD + html)
  // Pictures and downloads stay beside the Markdown.
  const base = pathToFileURL(path)
  for (const name of ['src', 'href']) {
    for (const { properties } of selectAll(`body [${name}]:not([${name}^="#"])`, tree))
      if (URL.canParse(properties[name], base)) properties[name] = new URL(properties[name], base).href
  }
  const page = new URL('page.html', FOLDER)
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(page, unified().use(rehypeStringify).stringify(tree))
  return page.href
}
