import type { HeadingPart } from './reader.js'
import { hyphenated, type Rule, type Tunable } from './rule.js'
import { readAsGithub } from './styles/github.js'
import { styles } from './styles.js'
import type { CustomStyle, StyleName } from './types.js'
import { checkKeys, checkString, isRecord, wrongType } from './validate.js'

const CUSTOM_KEYS = ['slug', 'dedupe', 'read', 'attributes']

/** The names of the built-in styles. */
export const styleNames: readonly StyleName[] = Object.freeze(Object.keys(styles) as StyleName[])

function checkName(name: unknown): StyleName {
  if (typeof name === 'string' && Object.hasOwn(styles, name)) return name as StyleName
  const valid = `one of ${styleNames.join(', ')}, alone or as { name }, or your own { slug, dedupe }`
  if (typeof name !== 'string') throw wrongType('A style', valid, name)
  throw new TypeError(`Unknown style "${name}". Use ${valid}.`)
}

function builtInRule(name: StyleName, settings: Record<string, unknown>, prefix: string): Rule {
  const style: Rule | Tunable<object> = styles[name]
  const knobs: Record<string, unknown> = 'knobs' in style ? { ...style.knobs } : {}
  checkKeys(settings, ['name', ...Object.keys(knobs)], `the style "${name}"`)
  for (const knob in knobs) {
    const value = settings[knob]
    const type = typeof knobs[knob]
    if (value === undefined) continue
    if (typeof value !== type) throw wrongType(`The style's "${knob}"`, `a ${type}`, value)
    knobs[knob] = value
  }
  return 'knobs' in style ? style.rule(knobs, prefix) : style
}

/** The hosts split a text at different places, such as escapes. */
function joinTexts(parts: readonly HeadingPart[]): HeadingPart[] {
  const joined: HeadingPart[] = []
  for (const part of parts) {
    const last = joined.at(-1)
    if (part.kind === 'text' && last?.kind === 'text') last.value += part.value
    else if (part.kind !== 'text' || part.value) joined.push({ ...part })
  }
  return joined
}

function customRule(settings: Record<string, unknown>): Rule {
  checkKeys(settings, CUSTOM_KEYS, 'a style of your own')
  for (const key of CUSTOM_KEYS) {
    const value = settings[key]
    if (typeof value !== 'function' && (key === 'slug' || value !== undefined))
      throw wrongType(`The style's "${key}"`, 'a function', value)
  }
  const { slug, dedupe = hyphenated, read = readAsGithub, attributes } = settings as unknown as CustomStyle
  const checked = (result: unknown, key: string) => checkString(result, `What the style's ${key}() returns`)
  const candidate = (id: string, n: number): string => checked(dedupe.call(settings, id, n), 'dedupe')
  return {
    read: (heading) => checked(read.call(settings, { ...heading, parts: joinTexts(heading.parts) }), 'read'),
    attributes: (inside, isApart) => attributes?.call(settings, inside, isApart),
    slug: (text) => checked(slug.call(settings, text), 'slug'),
    number: (head, id, registry) => registry.count(head, id, candidate),
  }
}

/** A rule has no state, so the sluggers that name a style and set nothing share one. */
const plainRules = new Map<StyleName, Rule>()

/** Checks the `style` option and finds its rule. */
export function resolveStyle(style: unknown, prefix: string): { name: StyleName | undefined; rule: Rule } {
  const settings = isRecord(style) ? style : { name: style }
  if ('slug' in settings || 'dedupe' in settings) return { name: undefined, rule: customRule(settings) }
  const name = checkName(settings.name)
  if (style !== name || prefix) return { name, rule: builtInRule(name, settings, prefix) }
  const rule = plainRules.get(name) ?? builtInRule(name, settings, prefix)
  plainRules.set(name, rule)
  return { name, rule }
}
