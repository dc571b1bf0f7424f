import { type Directive, defineDirective, h } from '#markmoor'
import { accepted } from '../shared/accepted.js'

const MOST_COLUMNS = 6

/** Blocks side by side. Of sphinx-design's counts of columns by width, the last is the most that there are. */
export const grid: Directive = /* @__PURE__ */ defineDirective({
  aliases: ['card-carousel'],
  arguments: { optional: 4 },
  body: 'markdown',
  options: accepted('gutter margin padding outline reverse class-container class-row'),
  run({ args, body }, { report }) {
    const wrong = args.find((count) => !/^(?:auto|[1-9]\d?)$/.test(count))
    if (wrong) report('invalid-argument', `"grid" takes counts of columns, such as 1 2 2 3, not "${wrong}".`)
    const columns = Math.min(Number(args.at(-1)), MOST_COLUMNS)
    return h('div', { class: ['markmoor-grid', columns > 0 && `markmoor-columns-${columns}`] }, body)
  },
})

/** One cell of a grid. */
export const gridItem: Directive = /* @__PURE__ */ defineDirective({
  body: 'markdown',
  options: accepted('columns margin padding outline child-direction child-align'),
  run: ({ body }) => h('div', { class: 'markmoor-grid-item' }, body),
})
