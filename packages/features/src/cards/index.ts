import { defineFeature, type Feature } from '#markmoor'
import { cardDirective } from './card.js'
import { dropdown } from './dropdown.js'
import { grid, gridItem } from './grid.js'

/** sphinx-design's dropdowns, cards and grids. */
export const cards: () => Feature = /* @__PURE__ */ defineFeature({
  name: 'cards',
  setup: (_options, _settings, { roles }) => ({
    directives: { dropdown, card: cardDirective(roles), grid, 'grid-item': gridItem },
  }),
})
