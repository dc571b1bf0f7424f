import { defineFeature, type Feature } from '#markmoor'
import { withLabels } from '../shared/labels.js'
import { badgeRoles, buttonDirective } from './badges.js'
import { articleInfo, div } from './boxes.js'
import { cardDirective } from './card.js'
import { dropdown } from './dropdown.js'
import { grid, gridItem } from './grid.js'
import { iconRoles, type Octicons } from './icons.js'
import { linkMaker } from './link.js'

/** The options of `cards`. */
export interface CardsOptions {
  /** The pictures for the role `octicon`: what `@primer/octicons` exports. */
  octicons?: Octicons
}

/** sphinx-design's dropdowns, cards, grids, badges, buttons and icons. */
export const cards: (options?: CardsOptions) => Feature = /* @__PURE__ */ defineFeature<
  Required<CardsOptions>
>({
  name: 'cards',
  defaults: { octicons: {} },
  setup({ octicons }, _settings, { roles }) {
    const linkTo = linkMaker(roles)
    return {
      directives: withLabels({
        dropdown,
        card: cardDirective(linkTo),
        grid,
        'grid-item': gridItem,
        div,
        'article-info': articleInfo,
        'button-link': buttonDirective(linkTo, 'url'),
        'button-ref': buttonDirective(linkTo, 'any'),
      }),
      roles: { ...badgeRoles(linkTo), ...iconRoles(octicons) },
    }
  },
})
