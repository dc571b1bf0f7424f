import { Registry } from './registry.js'
import type { Rule } from './rule.js'
import { resolveStyle } from './rules.js'
import type { Slugger, SluggerOptions } from './types.js'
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

  return {
    style: name,
    prefix,
    reader: rule,
    slug(text, parentId) {
      const head = parentId === undefined ? prefix : `${checkString(parentId, "The parent's id")}.`
      const id = freeId(rule, registry, head, text)
      if (id !== rule.forgets) registry.taken.add(id)
      return id
    },
    peek: (text) => freeId(rule, new Registry(), prefix, text),
    unique(id) {
      const head = checkString(id, 'The id').startsWith(prefix) ? prefix : ''
      const free = registry.taken.has(id) ? rule.number(head, id.slice(head.length), registry) : id
      registry.taken.add(free)
      return free
    },
    label(label) {
      checkString(label, 'The label')
      const slug = rule.label ? rule.label(label) : label.replace(/\s+/g, '-')
      return slug && prefix + slug
    },
    reserve(id) {
      const wasFree = !registry.taken.has(checkString(id, 'The id'))
      registry.taken.add(id)
      return wasFree
    },
    has: (id) => registry.taken.has(id),
    reset() {
      registry = new Registry()
    },
  }
}
