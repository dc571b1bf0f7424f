import type { Edit } from '../edits/changes.js'
import { encodePath } from '../files/paths.js'
import { splitAddress } from '../links/address.js'
import { pathsFor } from '../written/paths-to.js'
import type { Place, Places } from '../written/places.js'
import { pathEdit } from '../written/spelling.js'
import type { SourceFile, Use, UsedAddress } from '../written/survey.js'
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

/** The edits that keep a file's addresses leading where they do, and the addresses for which there is none. */
export function addressEdits(
  source: SourceFile,
  real: Places,
  trial: Trial,
  prefersDot: boolean,
): { edits: Edit[]; unmended: UsedAddress[] } {
  const unmended: UsedAddress[] = []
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
    const arrives = (url: string) =>
      journeys.every(({ reading, place, moved: { page, link } }) =>
        isSamePlace(trial, place, trial.places.follow(reading, { page, link: { ...link, url } })),
      )
    if (arrives(address.url)) return []
    const mended = journeys
      .flatMap(({ use, moved, place }) =>
        pathsFor(
          { ...use, places: real, place },
          { ...moved, places: trial.places, place: { file: place.file && trial.there(place.file) } },
          prefersDot,
        ),
      )
      .find((each) => arrives(encodePath(each) + tail))
    if (mended !== undefined) return pathEdit(source.original.text, address, mended)
    if (exact.length > 0 || journeys.some(({ use }) => !real.project.generatorOf(use.page).isExact))
      unmended.push(address)
    return []
  })
  return { edits, unmended }
}
