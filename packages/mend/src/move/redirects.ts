// Keeps the old URLs of moved pages, where the site has a way to redirect.
import type { Message } from '#core'
import { asPlaced, EntryFollower, type Generator, isInside, type PlacedValue, textOf, Unknowns } from '#site'
import { additionsTo, merged } from '../configs/additions.js'
import type { FileEdit, Move } from '../edits/changes.js'
import { notMended } from '../written/not-mended.js'
import type { Places } from '../written/places.js'
import type { Guesses } from './guesses.js'
import { movedPath, type Trial } from './trial.js'

/** A page's old and new URL. */
export interface Redirect {
  page: string
  from: string
  to: string
  /** Whether the generator may have other URLs than these. */
  isGuess: boolean
  /** The file that it is added to, if it is. */
  file?: string | undefined
  /** How the author can add it, in whole sentences. */
  advice?: string | undefined
}

/** The redirects that would keep the old URLs of some pages. */
export function redirectsFor(
  pages: readonly string[],
  real: Places,
  trial: Trial,
  guesses: Guesses,
): Redirect[] {
  return pages.flatMap((page) => {
    const [from, to] = [real.urlOf(page), trial.places.urlOf(trial.there(page))]
    if (from === undefined || to === undefined || from === to) return []
    const advice = real.project.generatorOf(page).site.redirects?.().advice
    const redirect = { page, from, to, isGuess: guesses.guessesUrlOf(page), advice }
    return leadsToPage(redirect, trial) ? [] : redirect
  })
}

/** Whether a reader who asks a trial for the old URL gets the page. */
export function leadsToPage({ page, from }: Redirect, { places, there }: Trial): boolean {
  return reachedBy(places.project.generatorOf(there(page)), from) === there(page)
}

/** A message for each page that would move to a URL from which the site redirects, and so be hidden or send readers in a circle. */
export function clashesOf(redirects: readonly Redirect[], { project }: Places): Message[] {
  return redirects.flatMap(({ page, to }) => {
    const generator = project.generatorOf(page)
    const isRuled = generator.hosts.some(({ rules }) =>
      rules.some(({ from }) => from.replace(/\/$/, '') === to.replace(/\/$/, '')),
    )
    const isTaken =
      generator.urls.at(to)?.kind === 'redirect' &&
      (isRuled || generator.hosts.every((host) => !host.targetOf(to)))
    const message = `The site redirects "${to}", where this page would be. Remove that redirect first.`
    return isTaken ? notMended({ file: page, line: 1, column: 1 }, message) : []
  })
}

/** The edits that add redirects: to the generator's own, or else to those that its host has. Each redirect is told its file. */
export function redirectEdits(
  redirects: readonly Redirect[],
  real: Places,
  move: Move,
): { edits: FileEdit[]; redirects: Redirect[] } {
  const unknowns = new Unknowns(real.site)
  const gathered = new Map<PlacedValue, Record<string, unknown>>()
  const insertions: FileEdit[] = []

  function add({ page, from, to }: Redirect): string | undefined {
    const { site, urls, hosts } = real.project.generatorOf(page)
    const old = site.pages && urls.pageOf(page)
    if (!old) return undefined
    const own = site.redirects?.().add(old, { file: movedPath(move, page), url: to })
    const inUse = hosts.filter(({ rules, mayBeOthers }) => rules.length > 0 && !mayBeOthers)
    const ways = [
      ...(own ? [{ ...own, file: '' }] : []),
      ...inUse.map((host) => ({ ...host.addition(from, to), file: host.file })),
    ]
    for (const way of ways) {
      if ('offset' in way) {
        const { file, offset, lines } = way
        const isInLine = /[^\r\n]/.test(textOf(file)?.charAt(offset - 1) ?? '')
        insertions.push({
          file,
          start: offset,
          end: offset,
          text: isInLine ? `\n${lines.replace(/\n$/, '')}` : lines,
        })
        return file
      }
      const into = asPlaced(way.into)
      const [edit] = additionsTo(into, way.data) ?? []
      if (!edit || !isInside(real.top, edit.file)) continue
      gathered.set(into, merged(gathered.get(into) ?? {}, way.data))
      return edit.file
    }
    return undefined
  }

  const told = redirects.map((redirect) => {
    const doubt = redirect.isGuess ? undefined : unknowns.about(redirect.page, 'urls')
    if (doubt) return { ...redirect, advice: `${doubt.cause} A redirect that rests on this is yours to add.` }
    return { ...redirect, file: add(redirect) }
  })
  return {
    edits: [...insertions, ...[...gathered].flatMap(([into, data]) => additionsTo(into, data) ?? [])],
    redirects: told,
  }
}

function reachedBy(generator: Generator, url: string): string | undefined {
  if (!generator.site.pages) return undefined
  return new EntryFollower(generator).follow({ follow: () => ({ kind: 'url', path: url }) }).reached
}
