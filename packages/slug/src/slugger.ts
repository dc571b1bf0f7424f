import { Registry } from './registry.js'
import type { Rule } from './rule.js'
import { resolveStyle } from './rules.js'
import type { Slugger, SluggerOptions, Style } from './types.js'
import { checkKeys, checkString, isRecord, wrongType } from './validate.js'

const OPTIONS = ['style', 'prefix']

function freeId(rule: Rule, registry: Registry, head: string, text: string): string {
  const slug = rule.slug(checkString(text, 'The text'))
  const id = head + slug
  const needsNumber = registry.taken.has(id) || (slug === '' && rule.numbersEmpty?.(head))
  return needsNumber ? rule.number(head, slug, registry) : id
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
  checkKeys(options, OPTIONS, 'createSlugger')
  const { style = 'github', prefix = '' } = options
  const { name, rule } = resolveStyle(style, checkString(prefix, 'The option "prefix"'))
  let registry = new Registry()
  /** The ids that each part has taken. */
  const parts = new Map<string, string[]>()

  /** The slugger itself or, with the list in which it notes what it takes, that of a part. */
  function view(own?: string[]): Required<Slugger> {
    function take(id: string): string {
      registry.taken.add(id)
      own?.push(id)
      return id
    }
    return {
      style: name,
      prefix,
      reader: rule,
      slug(text, parentId) {
        const head = parentId === undefined ? prefix : `${checkString(parentId, "The parent's id")}.`
        const id = freeId(rule, registry, head, text)
        return id === rule.forgets ? id : take(id)
      },
      peek: (text) => freeId(rule, new Registry(), prefix, text),
      unique(id) {
        const head = checkString(id, 'The id').startsWith(prefix) ? prefix : ''
        return take(registry.taken.has(id) ? rule.number(head, id.slice(head.length), registry) : id)
      },
      label(label) {
        checkString(label, 'The label')
        const slug = rule.label ? rule.label(label) : label.replace(/\s+/g, '-')
        return slug && prefix + slug
      },
      reserve(id) {
        const wasFree = !registry.taken.has(checkString(id, 'The id'))
        if (wasFree) take(id)
        return wasFree
      },
      has: (id) => registry.taken.has(id),
      part(key) {
        for (const id of parts.get(key) ?? []) registry.free(id)
        parts.set(key, [])
        return view(parts.get(key))
      },
      reset() {
        registry = new Registry()
        parts.clear()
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
  return freeId(resolveStyle(typeof style === 'number' ? 'github' : style, '').rule, new Registry(), '', text)
}
