// What a move leaves to its author: the names in a config that are no entries which we know.
import { basename, dirname, posix } from 'node:path'
import { escapeRegExp } from '#core'
import {
  EntryFollower,
  frontMatterText,
  INDEX_NAMES,
  isInside,
  isPage,
  pathFrom,
  stemOf,
  textOf,
} from '#site'
import { linesOf, type Move } from '../edits/changes.js'
import type { Places } from '../written/places.js'
import { entriesOf } from './entry-edits.js'
import type { Trial } from './trial.js'

/** The lines of a config that name what has moved. */
export interface Mention {
  file: string
  lines: number[]
}

/** Where the generator's config and navigation files use a name that the move ends. */
export function mentionsOf(move: Move, pages: readonly string[], real: Places, trial: Trial): Mention[] {
  const moved = pages.filter((page) => isInside(move.from, page))
  const [sample = move.from] = moved
  const generators = new Set([sample, ...pages].map((page) => real.project.generatorOf(page)))
  return [...generators].flatMap((generator) => {
    const { site, context } = generator
    const follower = new EntryFollower(generator)
    const entries = entriesOf(generator).map(({ written }) => follower.positionOf(written))
    return [...new Set([site.navigationFiles?.() ?? [], context.configFile ?? []].flat())].flatMap((file) => {
      const folders = [dirname(file), ...site.pageFolders]
      const names = [...new Set([move.from, ...moved])].flatMap((path) => {
        const kept = namesOf(trial.there(path), folders.map(trial.there), trial.places)
        return namesOf(path, folders, real).filter((name) => !kept.includes(name))
      })
      const text = linesOf(textOf(file) ?? '')
      const linesWith = (pattern: RegExp) =>
        text.flatMap((line, index) => (pattern.test(line) ? index + 1 : []))
      const whole = new RegExp(
        `(?:^|[\\s"'\`=(\\[,])\\.?/?(?:${[...new Set(names)].map(escapeRegExp).join('|')})(?:\\.mdx?|\\.html|/)?(?:$|["'\`#),\\]]|:\\s|\\s*$)`,
      )
      let lines = names.length > 0 ? linesWith(whole) : []
      // A sidebar may give the folder once, and then only the page's name.
      const stem = stemOf(basename(move.from))
      if (lines.length === 0 && names.length > 0 && isPage(move.from) && !INDEX_NAMES.includes(stem))
        lines = linesWith(new RegExp(`link: *["'\`]/?${escapeRegExp(stem)}["'\`#]`))
      lines = lines.filter((line) => !entries.some((entry) => entry.file === file && entry.line === line))
      return lines.length > 0 ? { file, lines } : []
    })
  })
}

/** How a config may name a file or folder: by its path, by its URL, or by its folder and the `id` of its front matter. */
function namesOf(path: string, folders: readonly string[], places: Places): string[] {
  const ways = folders.filter((folder) => isInside(folder, path)).map((folder) => pathFrom(folder, path))
  if (!isPage(path)) return ways.filter(Boolean)
  const id = frontMatterText(places.project.scan(path).frontMatter, 'id')
  const ids = ways.map((way) => (id ? posix.join(posix.dirname(way), id) : stemOf(way)))
  const { base } = places.project.generatorOf(path).site
  const url = places.urlOf(path)?.replace(/(?:\.html|\/)$/, '') ?? ''
  const unnumbered = ids.map((each) => each.replace(/(?<=^|\/)\d+[-_. ]+/g, ''))
  const urls = url.length > base.length ? [url, url.slice(base.length - 1)] : []
  return [...ways, ...ids, ...unnumbered, ...urls]
}
