import { check, defineFeature, type Feature, h, rule } from '#markmoor'
import { schemeLinks } from '../shared/scheme-links.js'
import { cellDirectives } from './cells.js'
import { evalRst } from './eval-rst.js'
import { figureMd } from './figure-md.js'
import { indexDirective, indexRole } from './general-index.js'
import { withMystOptions } from './more-options.js'
import { onlyDirective } from './only.js'
import { showUnknown } from './unknown.js'

/** The options of `myst`. */
export interface MystOptions {
  /** The tags that are true for `only`, beside those of HTML. */
  tags?: readonly string[]
}

const projectLinks = /* @__PURE__ */ schemeLinks('project', (address, text, { parseInline }) =>
  parseInline(`[${text}](<${address}>)`),
)

const pathLinks = /* @__PURE__ */ schemeLinks('path', (href, text, { parseInline }) =>
  h(
    'a',
    { href, class: 'download', download: true },
    text ? parseInline(text).asTitle() : h('code', {}, href),
  ),
)

/** The rest of MyST's own markup: comments, cells, `only`, `eval-rst`, and links with `project:` and `path:`. */
export const myst: (options?: MystOptions) => Feature = /* @__PURE__ */ defineFeature<Required<MystOptions>>({
  name: 'myst',
  defaults: { tags: [] },
  checks: { tags: check.listOf(check.string) },
  setup({ tags }, _settings, earlier) {
    const directives = withMystOptions(earlier.directives)
    const { code, figure } = directives
    return {
      directives: {
        ...directives,
        ...(code && cellDirectives(code)),
        ...(figure && { 'figure-md': figureMd(figure) }),
        only: onlyDirective(tags),
        index: indexDirective,
        'eval-rst': evalRst,
      },
      roles: { index: indexRole },
      rules: [
        rule.line({ starts: '%+', pattern: /%.*|\+\+\+[+ ]*(?:\{.*)?/, run: () => undefined }),
        projectLinks,
        pathLinks,
        rule.unknownDirective(showUnknown),
      ],
    }
  },
})
