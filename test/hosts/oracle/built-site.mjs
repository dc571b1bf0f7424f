// A built folder, as a static server gives it to a browser. It shares no code with the product, which it judges.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fromHtml } from 'hast-util-from-html'
import { select, selectAll } from 'hast-util-select'
import { toString as textOf } from 'hast-util-to-string'

const ORIGIN = 'http://site.invalid'
const MOST_REDIRECTS = 10

export function decode(text) {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Every file of a folder, as a path from it with `/`. */
export const filesOf = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort()

export const parsePage = (folder, path) => fromHtml(readFileSync(join(folder, path), 'utf8'))

function readPage(dist, path, body) {
  const tree = parsePage(dist, path)
  const refresh = select('meta[http-equiv=refresh i]', tree)?.properties.content
  const linkOf = (node) => ({
    href: String(node.properties.href ?? node.properties.src),
    text: (node.properties.alt ?? textOf(node)).replace(/\s+/g, ' ').trim(),
  })
  const linkNodes = selectAll(body, tree).flatMap((part) =>
    selectAll('a[href], img[src], source[src], video[src]', part),
  )
  return {
    ids: new Set(
      selectAll('[id], a[name]', tree).flatMap(({ properties }) => [properties.id, properties.name]),
    ),
    redirect: refresh?.match(/url=(.*)/i)?.[1],
    links: [...new Set(linkNodes)].map(linkOf),
  }
}

/**
 * Follows every link within the site, and gives `{ page, href, text, fault }` for each. `fault` is missing if it arrives.
 * `body` selects the part of a page whose links count. `indexSlash: false` is for a server that shows `a/index.html` at `/a`.
 */
export function followLinks(dist, { base = '/', body = 'main', indexSlash = true } = {}) {
  const files = new Set(filesOf(dist))
  const pages = new Map(
    [...files].filter((path) => path.endsWith('.html')).map((path) => [path, readPage(dist, path, body)]),
  )

  function faultOf(url, redirects = 0) {
    if (url.origin !== ORIGIN || !decode(`${url.pathname}/`).startsWith(base)) return undefined
    const path = decode(url.pathname)
      .slice(base.length)
      .replace(/\/{2,}/g, '/')
    const tries = /(?:^|\/)$/.test(path)
      ? [`${path}index.html`]
      : [path, `${path}.html`, `${path}/index.html`]
    const file = tries.find((each) => files.has(each))
    if (!file) return 'no such page or file'
    const page = pages.get(file)
    if (page?.redirect) {
      const next = new URL(page.redirect, url)
      next.hash ||= url.hash
      return redirects < MOST_REDIRECTS ? faultOf(next, redirects + 1) : 'endless redirects'
    }
    const [fragment] = url.hash.slice(1).split(':~:')
    const arrives =
      !page || /^(?:top)?$/i.test(fragment) || page.ids.has(fragment) || page.ids.has(decode(fragment))
    return arrives ? undefined : 'no such id'
  }

  return [...pages].flatMap(([path, { links }]) => {
    const page = base + path.replace(indexSlash ? /(?<=^|\/)index\.html$/ : /(?:^|\/)index\.html$/, '')
    const from = ORIGIN + encodeURI(page)
    return links
      .filter(({ href }) => URL.canParse(href, from) && new URL(href, from).origin === ORIGIN)
      .map((link) => ({ page, ...link, fault: faultOf(new URL(link.href, from)) }))
  })
}
