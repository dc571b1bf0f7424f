import { type Config, fillTemplate, folderOf } from '#core'
import { encodePath, INDEX_NAMES, stemOf } from '../files/paths.js'
import { InputError } from '../input-error.js'
import { frontMatterText, parseFrontMatter } from './front-matter.js'

/** What `pageUrl` is unless the site sets it. */
export const DEFAULT_PAGE_URL = '{path}.html'

/** The URL of the page that has `path` within its site, and this front matter. */
export function urlOf(pageUrl: Config['pageUrl'], path: string, frontMatter = ''): string {
  // Hosts that serve a page as `page.html` give front matter no say.
  if (pageUrl === undefined) return fromTemplate(DEFAULT_PAGE_URL, path)
  if (typeof pageUrl === 'function') {
    const url: unknown = pageUrl(path, parseFrontMatter(frontMatter))
    if (typeof url !== 'string')
      throw new InputError(`pageUrl must return a string, but for ${path} it gave ${url}.`)
    return url
  }
  const permalink = frontMatterText(frontMatter, 'permalink')
  if (permalink !== undefined)
    return folderOf(fromTemplate(pageUrl, 'index.md')) + permalink.replace(/^\//, '')
  const name = frontMatterText(frontMatter, 'slug') ?? frontMatterText(frontMatter, 'id')
  if (name === undefined) return fromTemplate(pageUrl, path)
  const moved = name.startsWith('/') ? name.slice(1) : folderOf(path) + name
  return fromTemplate(pageUrl, `${moved.replace(/(^|\/)$/, '$1index')}.md`)
}

function fromTemplate(template: string, path: string): string {
  const stem = encodePath(stemOf(path))
  const folder = folderOf(stem)
  const route = INDEX_NAMES.includes(stem.slice(folder.length)) ? folder : stem
  // A folder's route brings its own final slash, and that of the top folder is empty.
  if (route !== folder) return fillTemplate(template, { path: stem, route })
  const forFolder = template.replace('{route}/', '{route}').replace('{route}.', '{route}index.')
  return fillTemplate(forFolder, { path: stem, route })
}
