// The labels that mystmd makes by itself, and finds from any page.
import type { Destination, FinishedPage, SiteIndex } from '#markmoor'

/** The first heading of the site that has some id, in any case. */
export function headingNamed(
  name: string,
  page: FinishedPage,
  site: SiteIndex | undefined,
): Destination | undefined {
  const wanted = name.toLowerCase()
  for (const [path, { anchors }] of Object.entries(site?.pages ?? {})) {
    const heading = anchors.find(({ level, id }) => level !== undefined && id === wanted)
    if (heading) return { href: page.hrefOf(path, wanted), title: heading.text }
  }
  return undefined
}

/** `boats-b` is the second picture of the figure `boats`. The pictures have no ids here, so it leads to the figure. */
export function subfigureNamed(name: string, page: FinishedPage): Destination | undefined {
  const [, label, letter = ''] = /^(.+)-([a-z])$/i.exec(name) ?? []
  const figure = label === undefined ? undefined : page.find(label, 'label')
  if (figure?.sequence !== 'figure') return undefined
  const number = figure.number && figure.number + letter.toLowerCase()
  return { href: figure.href, sequence: 'figure', number }
}
