import { dirname, join, posix } from 'node:path'
import { folderOf, type Message } from '#core'
import type { Edit } from '../edits/changes.js'
import { encodePath } from '../files/paths.js'
import { splitAddress } from '../links/address.js'
import { notMended } from '../written/not-mended.js'
import { keyOf, pathsFor } from '../written/paths-to.js'
import type { Place, Places } from '../written/places.js'
import { pathEdit } from '../written/spelling.js'
import type { SourceFile, Use } from '../written/survey.js'
import type { Trial } from './trial.js'

/** A use as it is in a trial. */
export function useIn({ there }: Trial, { page, link }: Use): Use {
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

/** The edits that keep a file's addresses leading where they do, and a message for each for which there is none. */
export function addressEdits(
  source: SourceFile,
  real: Places,
  trial: Trial,
  prefersDot: boolean,
): { edits: Edit[]; messages: Message[] } {
  const messages: Message[] = []
  const edits = source.addresses.flatMap((address) => {
    const { path, tail } = splitAddress(address.url)
    const all =
      path === ''
        ? []
        : address.uses.flatMap((use) => {
            const found = real.find(use)
            return found ? { ...found, use, moved: useIn(trial, use) } : []
          })
    // A page on which the link is broken already has no say.
    const exact = all.filter(({ reading }) => reading === 'generator')
    const journeys = exact.length > 0 ? exact : all
    const arrives = (url: string, asDirectly: boolean) =>
      journeys.every(({ reading, place, use, moved: { page, link } }) => {
        const now = { page, link: { ...link, url } }
        const found = trial.places.follow(reading, now)
        if (!found || !isSamePlace(trial, place, found)) return false
        return !asDirectly || directness(trial.places, now, found) >= directness(real, use, place)
      })
    if (arrives(address.url, true)) return []
    const paths = journeys.flatMap(({ use, moved, place }) =>
      pathsFor(
        { ...use, places: real, place },
        { ...moved, places: trial.places, place: { file: place.file && trial.there(place.file) } },
        prefersDot,
      ),
    )
    const firstOf = (asDirectly: boolean) =>
      paths.find((each) => arrives(encodePath(each) + tail, asDirectly))
    const mended = firstOf(true) ?? firstOf(false)
    if (mended === path || (mended === undefined && arrives(address.url, false))) return []
    if (mended !== undefined) return pathEdit(source.original.text, address, mended)
    if (exact.length > 0 || journeys.some(({ use }) => !real.project.generatorOf(use.page).isExact))
      messages.push(
        notMended(
          source.positionAt(address.start),
          `No path can take the place of "${address.url}" after the move.`,
        ),
      )
    return []
  })
  return { edits, messages }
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
