// Keeps the entries of a site's navigation, and its redirects, leading to what moves.
import { extname, posix, sep } from 'node:path'
import type { Message } from '#core'
import {
  asPlaced,
  EntryFollower,
  encodePath,
  type FollowedEntry,
  type Generator,
  isInside,
  isPage,
  type NavigationEntry,
  onOwnHost,
  type PlacedValue,
  splitAddress,
  textOf,
} from '#site'
import { textEdit } from '../configs/values.js'
import type { FileEdit } from '../edits/changes.js'
import { notMended } from '../written/not-mended.js'
import { keyOf, namesFor } from '../written/paths-to.js'
import type { Trial } from './trial.js'

/** An entry whose text is known. */
export interface KnownEntry {
  entry: NavigationEntry
  written: PlacedValue
  text: string
  isRedirect: boolean
}

/** The entries of a site's navigation, and the targets of its own and its host's redirects. */
export function entriesOf({ site, hosts }: Generator): KnownEntry[] {
  const ofHosts = hosts
    .flatMap(({ rules, mayBeOthers }) => (mayBeOthers ? [] : rules))
    .map(({ to }): NavigationEntry => ({ written: to, follow: (path) => ({ kind: 'url', path }) }))
  const known = (entries: readonly NavigationEntry[], isRedirect: boolean) =>
    entries.flatMap((entry) =>
      entry.written?.text === undefined
        ? []
        : { entry, written: asPlaced(entry.written), text: entry.written.text, isRedirect },
    )
  return [
    ...known(site.navigation?.() ?? [], false),
    ...known([...(site.redirects?.().targets ?? []), ...ofHosts], true),
  ]
}

/** The edits that a site's entries need, and a message for each entry that none can keep. */
export function entryEdits(
  generator: Generator,
  { there, places }: Trial,
  top: string,
): { edits: FileEdit[]; messages: Message[] } {
  // The site is found by any of its pages that stays in it.
  const moved = generator.urls.files
    .map((page) => places.project.generatorOf(there(page)))
    .find(({ profile }) => profile === generator.profile)
  if (!moved) return { edits: [], messages: [] }
  const [before, after] = [new EntryFollower(generator), new EntryFollower(moved)]
  const twins = new Map<string, NavigationEntry[]>()
  for (const {
    entry,
    written: { place },
    text,
  } of entriesOf(moved)) {
    const key = `${place.file} ${place.start} ${text}`
    twins.set(key, [...(twins.get(key) ?? []), entry])
  }
  const messages: Message[] = []
  const edits = entriesOf(generator).flatMap(({ entry, written, text, isRedirect }): FileEdit | [] => {
    const { file, start } = written.place
    const twin = twins.get(`${there(file)} ${start} ${text}`)?.shift()
    const old = before.follow(entry)
    const target = old.folder ?? old.reached
    if (!twin || target === undefined) return []
    const arrives = (tried: string) => {
      const now = after.follow(twin, tried)
      return (
        (now.folder ?? now.file ?? now.reached) === there(target) && (tried === text || isDirect(moved, now))
      )
    }
    // An entry that leads to a redirect is kept by that redirect. A redirect that does is a chain, and gets shorter.
    if (arrives(text) || !(isRedirect || isDirect(generator, old))) return []
    const mended = textsFor(text, old, target, there(target), generator, moved, twin).find(arrives)
    if (mended !== undefined && !written.isComputed && isInside(top, file))
      return { file, ...textEdit(textOf(file) ?? '', written, mended) }
    const why = written.isComputed
      ? `The config computes "${text}", which`
      : `No text can take the place of "${text}", which`
    messages.push(notMended(before.positionOf(written), `${why} would lead nowhere after the move.`))
    return []
  })
  // One text may serve several entries, as in a list that two sidebars share.
  return { edits: [...new Map(edits.map((edit) => [`${edit.file} ${edit.start}`, edit])).values()], messages }
}

function isDirect({ urls }: Generator, { url }: FollowedEntry): boolean {
  return url === undefined || urls.at(url)?.kind !== 'redirect'
}

/** What an entry may say to name `now` as it has named `target`: ends of its path or URL, the likeliest first. */
function textsFor(
  text: string,
  { url, folder }: FollowedEntry,
  target: string,
  now: string,
  generator: Generator,
  moved: Generator,
  twin: NavigationEntry,
): string[] {
  const own = onOwnHost(text, generator.site)
  // Of a pattern, the folders before the first wildcard are a path.
  const wild = folder === undefined ? -1 : text.search(/\/[^/]*[*?[{]/)
  const { path, tail } =
    wild < 0 ? splitAddress(own?.url ?? text) : { path: text.slice(0, wild), tail: text.slice(wild) }
  const nameOf = (file: string, { urls }: Generator) => {
    const served = url === undefined || !isPage(file) ? undefined : urls.pageOf(file)?.url
    return served === undefined
      ? file.replaceAll(sep, '/')
      : `${served.replace(/\/$/, '/index').replace(/\.html$/, '')}.md`
  }
  const [oldName, newName] = [nameOf(target, generator), nameOf(now, moved)]
  const names = namesFor(path, oldName, newName)
  if (!isPage(target) && posix.extname(path) !== extname(target))
    names.unshift(newName.slice(0, newName.length - extname(now).length))
  const lead = /^\.?\//.exec(path)?.[0] ?? ''
  // A URL that has left out its first names, such as the base, goes on doing so.
  const omitted = keyOf(oldName).slice(0, -keyOf(path).slice(lead.length).length || undefined)
  const depth = omitted.split('/').length - 2
  const paths = names.flatMap((name) => {
    const ends = name
      .split('/')
      .slice(1)
      .map((_, index, all) => lead + all.slice(index).join('/'))
    return [...(url === undefined ? [] : ends.slice(depth, depth + 1)), ...ends.toReversed()]
  })
  const spelled = (each: string) => (url === undefined && !text.includes('%') ? each : encodePath(each))
  return [twin.nameOf?.(now) ?? [], paths.map((each) => (own?.origin ?? '') + spelled(each) + tail)].flat()
}
