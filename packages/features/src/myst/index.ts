import { check, defineFeature, type Feature, rule } from '#markmoor'
import { withLabels } from '../shared/labels.js'
import { anyRole } from './any.js'
import { asides } from './asides.js'
import { ATTRIBUTED_QUOTE, attributedQuote, attributedQuoteRule } from './attributed-quote.js'
import { blockAttributes, inlineAttributes } from './attributes.js'
import { cellDirectives } from './cells.js'
import { evalRst, withParser } from './eval-rst.js'
import { figureMd } from './figure-md.js'
import { glueFigure, mermaid, mermaidFence, withOtherContent, withOtherTables } from './figures.js'
import { frameDirectives } from './frames.js'
import { indexDirective, indexRole } from './general-index.js'
import { GLOSSARY_LIST, glossaryList, glossaryListRule } from './glossary-list.js'
import { linkRules, type Scheme, USUAL_SCHEMES } from './links.js'
import { withMystOptions } from './more-options.js'
import { mystmdDirectives, mystmdRoles, mystmdRules } from './mystmd.js'
import { onlyDirective } from './only.js'
import { showUnknown } from './unknown.js'

/** The options of `myst`. */
export interface MystOptions {
  /** The tags that are true for `only`, beside those of HTML. */
  tags?: readonly string[]
  /** Where `{#id .class}` is read. @default ['inline', 'block'] */
  attributes?: readonly ('inline' | 'block')[]
  /** The hosts whose pages `youtube` and `iframe` may show in a frame. `allowRaw` allows all. @default [] */
  frames?: readonly string[]
  /** Where links with a scheme lead, beside `doi` and `wiki`. `false` leaves one alone. */
  schemes?: Readonly<Record<string, Scheme | false>>
  /** Whether a plain fence in the language `mermaid` is a diagram too. @default false */
  mermaidFences?: boolean
  /** Whether `todo` is shown. @default false */
  todos?: boolean
}

const aScheme = /* @__PURE__ */ check.shape({ url: check.string, title: check.string }, ['url'])

/** The rest of MyST's markup: attributes, comments, cells, `eval-rst`, frames, diagrams and links with a scheme. */
export const myst: (options?: MystOptions) => Feature = /* @__PURE__ */ defineFeature<Required<MystOptions>>({
  name: 'myst',
  defaults: {
    tags: [],
    attributes: ['inline', 'block'],
    frames: [],
    schemes: {},
    mermaidFences: false,
    todos: false,
  },
  checks: {
    tags: check.listOf(check.string),
    attributes: check.listOf(check.oneOf('inline', 'block')),
    frames: check.listOf(check.string),
    schemes: check.recordOf((value, name) => value === false || aScheme(value, name)),
  },
  setup({ tags, attributes, frames, schemes, mermaidFences, todos }, _settings, earlier) {
    const built = withMystOptions(earlier.directives)
    const { code, figure, image, include, table } = built
    return {
      directives: {
        ...withLabels({
          ...built,
          ...(code && cellDirectives(code)),
          ...(figure && { figure: withOtherContent(figure), 'figure-md': figureMd(figure) }),
          ...(table && { table: withOtherTables(table) }),
          ...(include && { include: withParser(include) }),
          ...asides(built, todos),
          ...frameDirectives(frames),
          ...mystmdDirectives(built),
          'glue:figure': glueFigure,
          mermaid,
          only: onlyDirective(tags),
          index: indexDirective,
          'eval-rst': evalRst,
        }),
        [GLOSSARY_LIST]: glossaryList,
        [ATTRIBUTED_QUOTE]: attributedQuote,
      },
      roles: { any: anyRole, index: indexRole, ...mystmdRoles(earlier.roles) },
      rules: [
        rule.line({ starts: '%', pattern: /%.*/, run: () => undefined }),
        ...mystmdRules,
        ...(mermaidFences ? [mermaidFence] : []),
        ...(attributes.includes('block') ? [glossaryListRule, attributedQuoteRule, blockAttributes] : []),
        ...(attributes.includes('inline') ? inlineAttributes(image) : []),
        ...linkRules({ ...USUAL_SCHEMES, ...schemes }),
        rule.unknownDirective(showUnknown),
      ],
    }
  },
})
