// Blocks that Sphinx, its bundled extensions and Jupyter Book have beyond the built-in ones.
import { type Definitions, type Directive, defineDirective, h, option, target } from '#markmoor'
import { accepted } from '../shared/accepted.js'

const toggle = /* @__PURE__ */ defineDirective({
  arguments: { optional: 1, spaces: true },
  body: 'markdown',
  options: { show: option.flag },
  run({ args: [text], options, body }, { parseInline, settings }) {
    const title = text ? parseInline(text) : (settings.titles.toggle ?? 'Click to show')
    return target(h('details', { class: 'details', open: options.show }, h('summary', {}, title), body), {
      title,
    })
  },
})

const centered = /* @__PURE__ */ defineDirective({
  arguments: { required: 1, spaces: true },
  run: ({ args: [text] }, { parseInline }) =>
    h('p', { class: 'markmoor-centered' }, h('strong', {}, parseInline(text))),
})

const hlist = /* @__PURE__ */ defineDirective({
  body: 'markdown',
  options: accepted('columns'),
  run: ({ body }) => h('div', { class: 'markmoor-hlist' }, body),
})

/** For LaTeX, the page's head or Sphinx's highlighter. The HTML of the page's body has nothing of them. */
const unseen = /* @__PURE__ */ defineDirective({
  aliases: ['highlight', 'sectionauthor', 'moduleauthor', 'codeauthor'],
  arguments: { required: 1, spaces: true },
  options: accepted('linenothreshold force'),
  run: () => undefined,
})

/** These blocks. A `todo` is shown only if `showsTodos`. */
export function asides(
  { sidebar, admonition }: Definitions['directives'],
  showsTodos: boolean,
): Record<string, Directive> {
  const todo: Directive | undefined = admonition && {
    ...admonition,
    arguments: {},
    run: (input, context) =>
      showsTodos && admonition.run({ ...input, args: [context.settings.titles.todo ?? 'Todo'] }, context),
  }
  return {
    toggle,
    centered,
    hlist,
    tabularcolumns: unseen,
    ...(sidebar && { margin: { ...sidebar, aliases: ['aside'] } }),
    ...(todo && { todo }),
  }
}
