import { type Config, fillTemplate, folderOf } from '#core'
import { encodePath, INDEX_NAMES, stemOf } from '../files/paths.js'
import { InputError } from '../input-error.js'
import { parseFrontMatter } from './front-matter.js'

/** The URL of the page that has `path` within its site, and `yaml` as its front matter. */
export function urlOf(pageUrl: Config['pageUrl'], path: string, yaml = ''): string {
  if (typeof pageUrl === 'function') {
    const url: unknown = pageUrl(path, parseFrontMatter(yaml))
    if (typeof url !== 'string')
      throw new InputError(`pageUrl must return a string, but for ${path} it gave ${url}.`)
    return url
  }
  const template = pageUrl ?? '{path}.html'
  const stem = encodePath(stemOf(path))
  const folder = folderOf(stem)
  const route = INDEX_NAMES.includes(stem.slice(folder.length)) ? folder : stem
  // A folder's route brings its own final slash, and that of the top folder is empty.
  if (route !== folder) return fillTemplate(template, { path: stem, route })
  const forFolder = template.replace('{route}/', '{route}').replace('{route}.', '{route}index.')
  return fillTemplate(forFolder, { path: stem, route })
}
