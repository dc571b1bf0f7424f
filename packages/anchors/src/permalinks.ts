import { fillTemplate, fragmentOf, h, type Output, overDefaults, type Page, type Section } from '#core'
import type { Permalink } from './options.js'

const DEFAULTS: Required<Permalink> = {
  placement: 'after',
  symbol: '#',
  class: 'header-anchor',
  label: 'Permalink to {title}',
}

/** Has each heading link to itself, as the `permalink` option asks. */
export function addPermalinks({ settings, sections }: Page): void {
  const { permalink, levels } = settings
  if (!permalink) return
  const given: Permalink =
    typeof permalink === 'string' ? { placement: permalink } : permalink === true ? {} : permalink
  const look = overDefaults<Required<Permalink>>(DEFAULTS, [given])
  for (const section of sections) {
    const { id, level } = section
    if (id === undefined || !levels.includes(level)) continue
    section.decorate = (shown) => withPermalink(section, fragmentOf(id), shown, look)
  }
}

function withPermalink(section: Section, href: string, shown: Output, look: Required<Permalink>): Output {
  const title = section.title.text()
  // Links cannot nest, and a link around no words has no name.
  if (look.placement === 'wrap' && title !== '' && !section.title.hasLink()) {
    return h('a', { href, class: look.class }, shown)
  }
  const link = h(
    'a',
    { href, class: look.class, 'aria-label': fillTemplate(look.label, { title }).trim() },
    look.symbol,
  )
  if (look.placement === 'before') return [link, ' ', shown]
  if (look.placement !== 'beside') return [shown, ' ', link]
  section.heading.wrap(h('div', { class: 'header-wrapper' }, link))
  return shown
}
