import { isElsewhere, splitAddress } from '../links/address.js'
import { MOST_REDIRECTS, resolveUrl } from '../links/follower.js'
import { pathOfUrl } from '../links/redirects.js'
import type { OldPage, Server, Today } from './release.js'

/** Where an old URL leads today. With no `file`, it leads to something whose ids cannot be known. */
export type Arrival = { isServed: true; file?: string } | { isServed: false; redirectedTo?: string }

/** Follows an old page's URL on today's site. */
export function arrivalOf(page: OldPage, today: Today): Arrival {
  const file = today.unmoved(page)
  if (file !== undefined) return { isServed: true, file }
  const arrivals = today.serversOf(page).flatMap((server) => {
    const url = pathOfUrl(page.url, server.base)
    // An index leaves out a base that the generator adds by itself.
    const mayLackBase = !page.isExact && !url.startsWith(server.base)
    return [url, ...(mayLackBase ? [server.base + url.slice(1)] : [])].map((each) => follow(server, each, 0))
  })
  return (
    arrivals.find(({ isServed }) => isServed) ??
    arrivals.find((each) => 'redirectedTo' in each) ?? { isServed: false }
  )
}

function follow(server: Server, url: string, redirects: number): Arrival {
  const answer = redirects > MOST_REDIRECTS ? undefined : server.urls.at(url)
  if (!answer) return redirects === 0 ? { isServed: false } : { isServed: false, redirectedTo: url }
  if (answer.kind === 'page') return { isServed: true, file: answer.file }
  if (answer.kind !== 'redirect' || isElsewhere(answer.to)) return { isServed: true }
  const { path, fragment } = splitAddress(answer.to)
  const next = follow(server, resolveUrl(url, path), redirects + 1)
  // A redirect's own fragment takes the place of any other.
  return next.isServed && fragment !== '' ? { isServed: true } : next
}
