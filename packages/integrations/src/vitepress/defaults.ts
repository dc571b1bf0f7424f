import { type Config, h } from '#core'
import { createSlugger } from '#slug'
import { generatorBoxes } from '../shared/boxes.js'
import type { MarkdownOptions } from './types.js'

/** VitePress 1 has the look of all, though the last three only as `> [!NOTE]`. */
const BOXES = ['tip', 'info', 'warning', 'danger', 'note', 'important', 'caution']
const LEVELS = [1, 2, 3, 4, 5, 6]

const usualSlugger = createSlugger({ style: 'vitepress' })

/** The function by which the site makes an id of a text. */
export function slugifyOf({ anchor }: MarkdownOptions): (text: string) => string {
  return (typeof anchor === 'object' && anchor.slugify) || ((text) => usualSlugger.peek(text))
}

/** The options that keep a site's ids and look as they are. */
export function defaultsFor({ anchor, container }: MarkdownOptions, major: number): Config {
  const { slugify, level = 1 } = typeof anchor === 'object' ? anchor : {}
  const levels = typeof level === 'number' ? LEVELS.filter((each) => each >= level) : level
  const { read, attributes } = usualSlugger.reader ?? {}
  const labels = typeof container === 'object' ? container : {}
  return {
    style: slugify ? { slug: slugify, read, attributes } : 'vitepress',
    levels: anchor === false ? [] : levels,
    toc: { marker: false },
    // VitePress' containers are read before our directives, so no name need be left to it.
    directives: generatorBoxes(
      BOXES,
      ({ kind, title, body }) => {
        const shown = title ?? String(labels[`${kind}Label`] || kind.toUpperCase())
        return h(
          'div',
          { class: [kind, 'custom-block'] },
          h(
            'p',
            { class: ['custom-block-title', major >= 2 && !title && 'custom-block-title-default'] },
            shown,
          ),
          body,
        )
      },
      [],
    ),
  }
}
