// The names after `:::` that Docusaurus reads.

import { valueAt } from '#js-config'
import { type Directive, defineDirective, h, target } from '#markmoor'
import { leaveColonsToHost } from '../shared/tools.js'
import type { Settings } from './settings.js'

/** The kinds of admonition that Docusaurus' theme draws. */
export const BOXES: readonly string[] = ['note', 'tip', 'info', 'warning', 'danger', 'caution', 'important']

/** Markmoor neither takes nor reports Docusaurus' own names. The plain plugin does take the boxes that it knows. */
export function directivesOf({ plugins, markmoor }: Settings): Record<string, Directive | false> {
  const added = [...plugins.docs, ...plugins.blog, ...plugins.pages].flatMap((options) =>
    valueAt(options, 'admonitions', 'keywords'),
  )
  const others = ['secondary', 'success', ...added].filter(
    (name) => typeof name === 'string' && !BOXES.includes(name),
  )
  const boxes = markmoor === 'integration' ? BOXES : []
  return Object.fromEntries([
    ...others.map((name) => [name, false]),
    ...boxes.map((name) => [name, boxNamed(name)]),
  ])
}

/** Stands for the integration's box, of which only the label and the body matter here. */
function boxNamed(name: string): Directive {
  return leaveColonsToHost(
    defineDirective({
      titled: true,
      body: 'markdown',
      run({ title, body }, context) {
        const words = title ? context.parseInline(title) : name
        return target(h('div', {}, h('p', {}, words), body), { title: words })
      },
    }),
  )
}
