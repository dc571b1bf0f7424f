import { dirname, join } from 'node:path'
import { foldSpelling } from '#core'
import { ancestors, entriesOf, isInside, isPage, stemOf } from '#site'
import type { Places } from '../written/places.js'
import type { Use } from '../written/survey.js'

/** Paths that differ from a link's in letter case or Unicode normalisation alone, and may lead somewhere. */
export function respelledPaths(path: string, use: Use, places: Places, urls: readonly string[]): string[] {
  const { page, link } = use
  const { pageFolders } = places.project.generatorOf(page).site
  const above = ancestors(dirname(page)).filter((folder) => isInside(places.top, folder))
  const bases = path.startsWith('/')
    ? [...places.project.linkRoots, ...pageFolders, ...above, ...assetFolder(path, use, places)]
    : [dirname(link.file), dirname(page)]
  const amongFiles = [...new Set(bases)].flatMap((base) => spellingsIn(base, path.split('/')))
  return [...new Set([...amongFiles, ...urls.flatMap((url) => spellingOf(url, path))])].filter(
    (each) => each !== path,
  )
}

/** The folder in which the generator looks for an image from the top, as it does in `public` or `static`. */
function assetFolder(path: string, { page, link }: Use, { project }: Places): string[] {
  const generator = project.generatorOf(page)
  const from = generator.urls.pageOf(page)
  const route = from && generator.site.follow?.({ ...link, path, syntax: 'markdown', isEmbedded: true }, from)
  return route?.kind === 'file' ? [route.file.slice(0, -path.length)] : []
}

function spellingsIn(folder: string, [name = '', ...rest]: readonly string[]): string[] {
  const isPlain = name === '' || name === '.' || name === '..'
  const known = isPlain
    ? [name]
    : entriesOf(folder)
        .flatMap((entry) =>
          isPage(entry.name) ? [entry.name, stemOf(entry.name), `${stemOf(entry.name)}.html`] : entry.name,
        )
        .filter((each) => foldSpelling(each) === foldSpelling(name))
  if (rest.length === 0) return known
  return known.flatMap((each) => spellingsIn(join(folder, each), rest).map((tail) => `${each}/${tail}`))
}

/** `path` with the names that end `url`, if they are the same but for their spelling. */
export function spellingOf(url: string, path: string): string[] {
  const [, start = '', names = '', ending = ''] = /^((?:\.{0,2}\/)*)(.*?)(\.html|\/)?$/s.exec(path) ?? []
  const own = url
    .replace(/(?:\.html|\/)$/, '')
    .split('/')
    .slice(-names.split('/').length)
    .join('/')
  return foldSpelling(own) === foldSpelling(names) ? [start + own + ending] : []
}
