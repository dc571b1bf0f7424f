import type { Anchor, Message } from '#core'
import { messageAt, type Position } from '../pages/scan.js'
import { arrivalOf } from './arrival.js'
import { MovedPages } from './moved-pages.js'
import { type Compared, type OldStyle, oldStyles } from './old-styles.js'
import type { OldPage, Release, Today } from './release.js'
import { successors } from './successors.js'

/** An address of an earlier release that leads nowhere today. */
export type Loss = LostAnchor | LostPage

/** An id that a page no longer has. */
export interface LostAnchor {
  kind: 'anchor'
  message: Message
  id: string
  /** The page that the old URL leads to. */
  file: string
  /** The heading that has most likely taken its place. */
  heir?: { anchor: Anchor; position: Position } | undefined
}

/** A URL at which there is no page. */
export interface LostPage {
  kind: 'page'
  message: Message
  page: OldPage
  /** The file of the page that it seems to have become. */
  successor?: string | undefined
}

interface ChangedPage extends Compared {
  file: string
  positions: readonly Position[]
}

/** Every page and anchor of an earlier release that is gone. */
export function lossesSince({ pages }: Release, today: Today): Loss[] {
  const kept = new Set<string>()
  const changed: ChangedPage[] = []
  const unserved: { page: OldPage; redirectedTo: string | undefined }[] = []
  for (const page of pages) {
    const arrival = arrivalOf(page, today)
    if (!arrival.isServed) unserved.push({ page, redirectedTo: arrival.redirectedTo })
    if (!arrival.isServed || arrival.file === undefined) continue
    const { file } = arrival
    kept.add(file)
    const contents = today.contentsOf(file)
    const gone = page.anchors.filter(({ id }) => contents?.has(id) === false)
    if (contents && gone.length > 0)
      changed.push({
        file,
        positions: contents.positions(),
        before: page.anchors,
        after: contents.anchors,
        gone,
      })
  }
  const styles = oldStyles(changed)
  const moved = unserved.length > 0 ? new MovedPages(today, kept) : undefined
  return [
    ...changed.flatMap((page, index) => lostAnchors(page, styles[index], today)),
    ...unserved.map(({ page, redirectedTo }) =>
      lostPage(page, redirectedTo, moved?.successorOf(page), today),
    ),
  ]
}

function lostAnchors(
  { file, positions, before, after, gone }: ChangedPage,
  styles: ReadonlyMap<string, OldStyle> | undefined,
  today: Today,
): LostAnchor[] {
  const heirs = successors(before, after)
  return gone.map(({ id, text }) => {
    const old = styles?.get(id)
    const index = old?.index ?? heirs.get(id) ?? -1
    const [anchor, position] = [after[index], positions[index]]
    const sentences = [
      `The anchor "#${id}"${text ? ` of "${text}"` : ''} is gone.`,
      today.adviceToKeep(id, position?.file ?? file, anchor),
      ...(old ? [`It is another style's id, which the option aliases: ["${old.style}"] brings back.`] : []),
    ]
    const message = messageAt(position ?? { file, line: 1, column: 1 }, 'removed-anchor', sentences.join(' '))
    return { kind: 'anchor', message, id, file, heir: anchor && position && { anchor, position } }
  })
}

function lostPage(
  page: OldPage,
  redirectedTo: string | undefined,
  likeliest: string | undefined,
  today: Today,
): LostPage {
  const { url, anchors } = page
  const newUrl = likeliest && today.urlOf(likeliest, page)
  const count = anchors.length === 1 ? 'its anchor' : `its ${anchors.length} anchors`
  const sentences = [
    `The page at "${url || '/'}" is gone${anchors.length > 0 ? `, with ${count}` : ''}.`,
    ...(redirectedTo === undefined
      ? []
      : [`Its redirect leads to "${redirectedTo}", where there is no page.`]),
    newUrl === undefined
      ? 'To keep its links, redirect it to another page.'
      : `It seems to have become "${newUrl || '/'}". To keep its links, redirect it there.`,
  ]
  const at = { file: today.placeOf(page), line: 1, column: 1 }
  const message = messageAt(at, 'removed-anchor', sentences.join(' '))
  return { kind: 'page', message, page, successor: newUrl === undefined ? undefined : likeliest }
}
