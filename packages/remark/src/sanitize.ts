import { defaultSchema, type Schema } from 'hast-util-sanitize'

type Definition = NonNullable<Schema['attributes']>[string][number]

const TAGS = 'abbr aside bdi caption col colgroup dfn figcaption figure mark nav small u'

// These are the classes of the built-in markup. Any other would let a page borrow the looks of the site around it.
const CLASSES = `accelerator added admonition admonition-title align-bottom align-center align-left align-middle
  align-right align-top attention attribution caption caption-number caption-text caution changed
  code-block-caption command compound contents danger deprecated details download epigraph eqno error exercise file
  fit-image float-left float-right guilabel header-anchor header-wrapper hint important info legend
  literal-block-wrapper local math math-display math-error math-inline math-rendered menuselection note option
  option-list pep removed rfc rubric samp sectnum seealso sidebar sidebar-subtitle sidebar-title solution strike stub
  table-of-contents target tip toctree-wrapper topic topic-title versionadded versionchanged versionmodified
  versionremoved warning`

// The optional features name their classes so, since a site may own such names as `card`.
const OF_FEATURES = /^markmoor-[a-z\d-]+$/

// The heading of remark-rehype's footnotes has no prefix until Markmoor is given one.
const PREFIXED = /^(?:user-content-|footnote-label$)/

const SIZES = /^(?:(?:width|height|zoom): [\d.]+(?:[a-z]+|%);? ?){1,2}$/

function createSchema(): Schema {
  const sized: Definition[] = [['style', SIZES]]
  const classes = [...CLASSES.split(/\s+/), OF_FEATURES]
  const added: Record<string, Definition[]> = {
    '*': [
      ['className', ...classes],
      ['id', PREFIXED],
      ['name', PREFIXED],
    ],
    a: [['download', true, '']],
    aside: [['role', 'note']],
    col: sized,
    details: ['dataSync'],
    div: ['dataGroup'],
    figure: sized,
    img: [...sized, ['loading', 'lazy']],
    nav: ['ariaLabel'],
    table: sized,
  }
  const attributes = { ...added }
  for (const [tag, definitions] of Object.entries(defaultSchema.attributes ?? {})) {
    const kept = definitions
      .filter((definition) => definition !== 'id' && definition !== 'name')
      // A tag's own list of classes stands in place of the one for all tags.
      .map(
        (definition): Definition =>
          definition[0] === 'className'
            ? ['className', ...(definition.slice(1) as string[]), ...classes]
            : definition,
      )
    attributes[tag] = [...kept, ...(added[tag] ?? [])]
  }
  return {
    ...defaultSchema,
    tagNames: [...(defaultSchema.tagNames ?? []), ...TAGS.split(' ')],
    attributes,
    // The sanitiser would prefix ids but not the links to them. It drops those that lack the prefix instead.
    clobber: [],
  }
}

/**
 * A schema for rehype-sanitize: its default, and the elements, classes and sizes that the built-in markup has.
 * It drops ids that do not start with `user-content-`, so that a page can take none of the app's. Set a `prefix`
 * with it: Markmoor puts `user-content-` before one that lacks it.
 */
export const sanitizeSchema: Schema = /* @__PURE__ */ createSchema()
