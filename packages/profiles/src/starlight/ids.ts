// How Astro makes the ids of headings, and how an author can write one.

import { Call, isFields, type JsConfig, valueAt } from '#js-config'
import type { Options } from '#markmoor'
import type { IdWriting, SiteContext } from '#site/public'
import { type CustomStyle, createSlugger } from '#slug'
import { BRACES, emphasisObjection, MDX_COMMENT } from '../shared/id-forms.js'
import { callsIn } from './settings.js'

/** The engine that reads a site's Markdown, and whether it makes dashes of hyphens. */
export interface AstroMarkdown {
  isSatteri: boolean
  hasSmartDashes: boolean
  /** Whether starlight-heading-badges takes `:badge[Beta]` out of a heading's words. */
  hasBadges(): boolean
}

const READ_BRACES = ['remark-heading-id', 'remark-custom-heading-id', 'rehype-slug-custom-id']
const BADGE = /(?<!:):badge\[([^[\]]+)\](?:\{[^{}]*\})?/g
const ID_OPTIONS = ['style', 'prefix', 'aliases', 'idSyntax', 'levels', 'namespaceBelow']

let slugger: ReturnType<typeof createSlugger> | undefined

/** github-slugger's slug, which Astro makes of headings and of file names. */
export function githubSlug(text: string): string {
  slugger ??= createSlugger({ style: 'github-slugger' })
  return slugger.peek(text)
}

/** Astro's ids: github-slugger's, of a heading's words once smart punctuation has run. */
export function astroStyle({ isSatteri, hasSmartDashes, hasBadges }: AstroMarkdown): CustomStyle {
  const dashes = isSatteri ? /-{2,}/g : /(?<!-)--(?!-)/g
  const wordsOf = (text: string) => {
    const words = hasBadges() ? text.replace(BADGE, '') : text
    return hasSmartDashes ? words.replace(dashes, '—') : words
  }
  return {
    slug: githubSlug,
    read({ parts, source }) {
      const words = parts.map(({ kind, value, shown = '' }) => {
        if (kind === 'text') return wordsOf(value)
        return kind === 'code' || kind === 'math' ? value : shown
      })
      const isWhole = parts.some(({ value }) => value.includes(':badge['))
      const text = isWhole ? words.join('') : withBadges(words.join(''), source, wordsOf)
      return hasBadges() ? text.trim() : text
    },
  }
}

/** remark takes a badge for a directive, and leaves only its label among the words. This puts what `wordsOf` gives there. */
function withBadges(words: string, source: string, wordsOf: (badge: string) => string): string {
  return [...source.matchAll(BADGE)].reduceRight((text, { 0: badge, 1: label = '', index }) => {
    const turn = source.slice(0, index).replace(BADGE, '$1').split(label).length
    const pieces = text.split(label)
    if (pieces.length <= turn) return text
    return pieces.slice(0, turn).join(label) + wordsOf(badge) + pieces.slice(turn).join(label)
  }, words)
}

/** The ids of a site whose config has been read, and whether it runs Markmoor. */
export function idsOf(
  config: JsConfig | undefined,
  context: SiteContext,
): { runsMarkmoor: boolean; options: Options; ids: IdWriting } {
  const imports = (name: string) => config?.packages.has(name) ?? false
  const markdown = valueAt(config?.value, 'markdown')
  const processor = valueAt(markdown, 'processor')
  const engine = processor instanceof Call ? processor.args[0] : undefined
  const isOlder = /"astro":\s*"\D*[1-6]\./.test(context.read(`${context.folder}/package.json`) ?? '')
  const style = astroStyle({
    isSatteri: !isOlder && !imports('@astrojs/markdown-remark') && !valueAt(markdown, 'remarkPlugins'),
    hasSmartDashes: ![
      valueAt(markdown, 'smartypants'),
      valueAt(engine, 'smartypants'),
      valueAt(engine, 'features', 'smartPunctuation'),
    ].includes(false),
    hasBadges: () => imports('starlight-heading-badges'),
  })

  const runsMarkmoor = imports('markmoor/astro') || imports('markmoor/remark')
  const readsBraces = READ_BRACES.some(imports) || valueAt(engine, 'features', 'headingAttributes') === true
  const [given] = callsIn(valueAt(config?.value, 'integrations'), 'markmoor/astro')[0]?.args ?? []
  const isPlain = (value: unknown) => [value].flat().every((each) => typeof each !== 'object')
  const written = Object.entries(isFields(given) ? given : {}).filter(
    ([key, value]) => ID_OPTIONS.includes(key) && isPlain(value),
  )
  const options: Options = runsMarkmoor
    ? { style, ...Object.fromEntries(written) }
    : { style, idSyntax: readsBraces ? ['braces'] : [] }

  const pinning: IdWriting['pinning'] = ({ file }) => {
    const isMdx = file.endsWith('.mdx')
    if (runsMarkmoor) return { forms: isMdx ? [MDX_COMMENT, BRACES] : [BRACES] }
    if (readsBraces && !isMdx) return { forms: [BRACES], objection: emphasisObjection }
    const fate = isMdx ? 'MDX would take "{#id}" for JavaScript' : 'it would show "{#id}" as text'
    return {
      forms: [],
      whyNoForm: `Starlight has no way to write a heading's id: ${fate}. Add markmoor/astro to the site's integrations, and pin again.`,
    }
  }
  return { runsMarkmoor, options, ids: { pinning } }
}
