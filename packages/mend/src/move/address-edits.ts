import { basename, dirname, join, posix } from 'node:path'
import { folderOf, type Message } from '#core'
import { encodePath, isPage, splitAddress } from '#site'
import type { Edit } from '../edits/changes.js'
import { notMended } from '../written/not-mended.js'
import { keyOf, pathsFor } from '../written/paths-to.js'
import type { Place, Places, Reading } from '../written/places.js'
import { pathEdit } from '../written/spelling.js'
import type { SourceFile, Use } from '../written/survey.js'
import type { Trial } from './trial.js'

/** A use of an address, and where it leads before the move. */
interface Arrival {
  use: Use
  reading: Reading
  place: Place
}

/** A use as it is in a trial. */
function useIn({ there }: Trial, { page, link }: Use): Use {
  return { page: there(page), link: { ...link, file: there(link.file) } }
}

/** Whether a place of a trial is what a place of the real project has become. */
export function isSamePlace({ there }: Trial, before: Place, after: Place | undefined): boolean {
  const bare = (url: string | undefined) => url?.replace(/\/$/, '')
  return before.file === undefined
    ? bare(before.url) === bare(after?.url)
    : there(before.file) === after?.file
}

/** Whether most of some files' paths that do not climb start with `./`. Gives nothing if they have no such path. */
export function dotHabit(sources: readonly SourceFile[]): boolean | undefined {
  const urls = sources
    .flatMap(({ addresses }) => addresses)
    .filter(({ url }) => !/^(?:[/#?@]|\.\.)/.test(url))
  return urls.length === 0
    ? undefined
    : urls.filter(({ url }) => url.startsWith('./')).length * 2 > urls.length
}

/** The edits that keep a file's addresses leading where they do, and a message for each that none can keep. */
export function addressEdits(
  source: SourceFile,
  real: Places,
  trial: Trial,
  prefersDot: boolean,
): { edits: Edit[]; messages: Message[] } {
  const messages: Message[] = []
  const edits = source.addresses.flatMap((address) => {
    const { path } = splitAddress(address.url)
    // A pattern of formats is a path among the files.
    const all =
      path === '' || path.endsWith('.*')
        ? []
        : address.uses.flatMap((use) => {
            const found = real.find(use)
            return found ? { ...found, use } : []
          })
    // A page on which the link is broken already has no say.
    const sound = all.filter(
      ({ reading, use }) => reading === 'generator' || !real.project.generatorOf(use.page).isExact,
    )
    const arrivals = sound.length > 0 ? sound : all
    let mended = pathFor(address.url, arrivals, real, trial, prefersDot)
    if (mended === undefined && sound.length > 0) {
      const message = `No path can take the place of "${address.url}" after the move.${reasonFor(sound, trial)}`
      messages.push(notMended(source.positionAt(address.start), message))
      // If the move is forced, the link still names its file.
      mended = pathFor(
        address.url,
        arrivals.map((each) => ({ ...each, reading: 'lenient' })),
        real,
        trial,
        prefersDot,
      )
    }
    return mended === undefined || mended === path ? [] : pathEdit(source.original.text, address, mended)
  })
  return { edits, messages }
}

/** The path, be it the old one, by which every use of an address arrives after the move. */
function pathFor(
  url: string,
  arrivals: readonly Arrival[],
  real: Places,
  trial: Trial,
  prefersDot: boolean,
): string | undefined {
  const { path, tail } = splitAddress(url)
  const arrives = (tried: string, asDirectly: boolean) =>
    arrivals.every(({ reading, place, use }) => {
      const now = useIn(trial, {
        ...use,
        link: { ...use.link, url: tried === path ? url : encodePath(tried) + tail },
      })
      const found = trial.places.follow(reading, now)
      if (!found || !isSamePlace(trial, place, found)) return false
      return !asDirectly || directness(trial.places, now, found) >= directness(real, use, place)
    })
  if (arrives(path, true)) return path
  const paths = arrivals.flatMap(({ use, place }) =>
    pathsFor(
      { ...use, places: real, place },
      { ...useIn(trial, use), places: trial.places, place: { file: place.file && trial.there(place.file) } },
      prefersDot,
    ),
  )
  return paths.find((each) => arrives(each, true)) ?? [...paths, path].find((each) => arrives(each, false))
}

/** A sentence that says why no path will do, or `''`. */
function reasonFor(arrivals: readonly Arrival[], { places: { project }, there }: Trial): string {
  for (const { use, place } of arrivals) {
    const generator = project.generatorOf(there(use.page))
    for (const file of [use.page, place.file ?? ''].filter(isPage)) {
      const own = project.generatorOf(there(file))
      const why = own !== generator ? 'it would be outside its folders' : own.site.whyNoPage?.(there(file))
      if (own !== generator || !own.urls.pageOf(there(file)))
        return ` ${basename(there(file))} would be no page of the site: ${why ?? 'it is not built'}.`
    }
  }
  return arrivals.length > 1 ? ' Several pages show this link, and each would need another path.' : ''
}

/**
 * A link may go on arriving by luck: a generator also looks in its top folder, leaves the path to the browser, and
 * a browser stops climbing at `/`. Each of these is less direct than the one before.
 */
function directness(places: Places, { page, link }: Use, { file, url }: Place): number {
  const { path } = splitAddress(link.url)
  if (path.startsWith('/')) return 0
  if (url === undefined)
    return file !== undefined && keyOf(join(dirname(link.file), path)) === keyOf(file) ? 3 : 2
  return posix.join('.', folderOf(places.urlOf(page)), path).startsWith('..') ? 0 : 1
}
