import { join } from 'node:path'
import type { Message } from '#core'
import { checkPages, isInside, type Link, pathFrom } from '#site'
import { linesOf, orderedEdits, type Revision } from '../edits/changes.js'
import { notMended } from '../written/not-mended.js'
import type { Places } from '../written/places.js'
import { linksOf } from '../written/survey.js'
import { isSamePlace } from './address-edits.js'
import type { Trial } from './trial.js'

/** Reads the mended project afresh, and reports each link that has lost its place, and each new finding. */
export function verifyMove(
  real: Places,
  pages: readonly string[],
  trial: Trial,
  revisions: readonly Revision[],
): Message[] {
  const { project, top } = real
  const { places, there } = trial
  const revised = new Map(revisions.map((revision) => [there(revision.file), revision]))
  const asBefore = <At extends Pick<Message, 'file' | 'line'>>(at: At): At => {
    const revision = revised.get(at.file ?? '')
    return revision ? { ...at, line: lineBefore(revision, at.line) } : at
  }
  // A trial has nothing above its top, so a finding about a link that leads there says nothing.
  const settled = new Set<string>()
  const lost = project.each('Verifying', pages, (page) => {
    const [before, after] = [linksOf(project, page), linksOf(places.project, there(page))]
    if (before.length !== after.length)
      return [
        notMended({ file: page, line: 1, column: 1 }, 'After the move, this page would show other links.'),
      ]
    return before.flatMap((link, index) => {
      const found = real.find({ page, link })
      const now = after[index] as Link
      if (!found || (found.reading !== 'generator' && project.generatorOf(page).isExact)) return []
      const isKept = isSamePlace(
        trial,
        found.place,
        places.follow(found.reading, { page: there(page), link: now }),
      )
      if (!isKept || !isInside(top, found.place.file ?? top)) settled.add(lineOf(asBefore(now)))
      return isKept ? [] : notMended(link, `After the move, "${link.url}" would not lead where it does now.`)
    })
  })

  const known = new Set(
    checkPages(project, [top], {}).messages.map((each) => keyOf({ ...each, file: there(each.file ?? top) })),
  )
  const origins = new Map(pages.map((page) => [there(page), page]))
  const added = checkPages(places.project, [places.top], {})
    .messages.map(asBefore)
    .filter((each) => !known.has(keyOf(each)) && !settled.has(lineOf(each)))
    .map(({ file = places.top, line, column, message }) =>
      notMended(
        { file: origins.get(file) ?? join(top, pathFrom(places.top, file)), line, column },
        `After the move: ${message.replaceAll(places.top, top)}`,
      ),
    )
  return [...displaced(real, pages, trial), ...lost.flat(), ...added]
}

/** A message for each page that stays, and whose URL a moved page would take. The build would have only one of the two. */
function displaced(real: Places, pages: readonly string[], { places, there }: Trial): Message[] {
  const served = pages.filter((page) => real.project.generatorOf(page).isExact)
  const taken = new Map(
    served.flatMap((page) => {
      const url = places.urlOf(there(page))
      return url === undefined || url === real.urlOf(page) ? [] : [[url, page] as const]
    }),
  )
  return served.flatMap((page) => {
    const url = real.urlOf(page)
    const taker = url === undefined ? undefined : taken.get(url)
    if (!taker || real.project.generatorOf(taker) !== real.project.generatorOf(page)) return []
    if ((places.urlOf(there(page)) ?? url) !== url) return []
    const message = `After the move, this page would share its URL "${url}" with ${pathFrom(places.top, there(taker))}.`
    return notMended({ file: page, line: 1, column: 1 }, message)
  })
}

/** What a line of a revised file was before. Only the lines of a redirect are ever added. */
function lineBefore(revision: Revision, line: number): number {
  return orderedEdits(revision).reduce((now, { start, text }) => {
    const added = text.match(/\r\n?|\n/g)?.length ?? 0
    const at = added > 0 ? linesOf(`${revision.original.text.slice(0, start)}.`).length : now
    return now > at ? Math.max(at, now - added) : now
  }, line)
}

function lineOf({ file, line }: Pick<Message, 'file' | 'line'>): string {
  return `${file}:${line}`
}

function keyOf(message: Message): string {
  return `${lineOf(message)} ${message.code}`
}
