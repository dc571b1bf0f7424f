import { idMaker } from './id-maker.js'
import { Registry } from './registry.js'
import type { Rule } from './rule.js'
import { ruleOf } from './rules.js'
import { styles } from './styles.js'
import type { Slugger, SluggerOptions, Style, StyleName } from './types.js'
import { checkString, isRecord, overDefaults, wrongType } from './validate.js'

/** The names of the built-in styles. */
export const styleNames: readonly StyleName[] = Object.freeze(Object.keys(styles) as StyleName[])

/** A rule has no state, so the sluggers that name a style and set nothing share one. */
const plainRules = new Map<Style, Rule>()

function sharedRule(style: Style, prefix: string): Rule {
  if (typeof style !== 'string' || prefix) return ruleOf(style, prefix)
  const rule = plainRules.get(style) ?? ruleOf(style)
  plainRules.set(style, rule)
  return rule
}

/**
 * Makes a slugger for one page. Share it among snippets that end up on the same page.
 *
 * @example
 * const slugger = createSlugger({ style: 'python-markdown' })
 * slugger.slug('Salt & pepper') // 'salt-pepper'
 * slugger.slug('Salt & pepper') // 'salt-pepper_1'
 */
export function createSlugger(options: SluggerOptions = {}): Required<Slugger> {
  if (!isRecord(options as unknown)) throw wrongType('The options', 'an object of style and prefix', options)
  const { prefix } = overDefaults({ style: undefined, prefix: '' }, options, 'createSlugger')
  const { style = 'github' } = options
  const rule = sharedRule(style, prefix)
  const name = typeof style === 'string' ? style : (style as { name?: StyleName }).name
  const registry = new Registry()
  const maker = idMaker(rule, prefix, registry)
  /** The ids that each part has taken. */
  let parts: Map<string, string[]> | undefined

  /** The slugger itself or, with the list in which it notes what it takes, that of a part. */
  function view(own?: string[]): Required<Slugger> {
    function noted(id: string): string {
      own?.push(id)
      return id
    }
    return {
      style: name,
      prefix,
      reader: rule,
      slug(text, parentId) {
        const head = parentId === undefined ? undefined : `${checkString(parentId, "The parent's id")}.`
        return noted((head ? idMaker(rule, head, registry) : maker).slug(checkString(text, 'The text')))
      },
      peek: (text) => idMaker(rule, prefix).slug(checkString(text, 'The text')),
      unique: (id) => noted(maker.unique(checkString(id, 'The id'))),
      label(label) {
        checkString(label, 'The label')
        const slug = rule.label ? rule.label(label) : label.replace(/\s+/g, '-')
        return slug && prefix + slug
      },
      reserve(id) {
        const wasFree = maker.reserve(checkString(id, 'The id'))
        if (wasFree) noted(id)
        return wasFree
      },
      has: (id) => registry.taken.has(id),
      part(key) {
        parts ??= new Map()
        for (const id of parts.get(key) ?? []) registry.taken.delete(id)
        if (parts.has(key)) registry.progress.clear()
        parts.set(key, [])
        return view(parts.get(key))
      },
      reset() {
        registry.taken.clear()
        registry.progress.clear()
        parts = undefined
      },
    }
  }
  return view()
}

/**
 * The id for one text. It remembers nothing: to number the repeats of a page, use `createSlugger`.
 *
 * @example
 * slug('Salt & pepper') // 'salt--pepper'
 * slug('Salt & pepper', 'python-markdown') // 'salt-pepper'
 */
export function slug(text: string, style: Style = 'github'): string {
  // `texts.map(slug)` passes an index.
  const rule = sharedRule(typeof style === 'number' ? 'github' : style, '')
  return idMaker(rule, '').slug(checkString(text, 'The text'))
}
