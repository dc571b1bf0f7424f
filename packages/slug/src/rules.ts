import type { HeadingPart } from './reader.js'
import { hyphenated, type Rule, type Tunable } from './rule.js'
import { readAsGithub } from './styles/github.js'
import { styles } from './styles.js'
import type { CustomStyle, StyleName } from './types.js'
import { checkString, isRecord, overDefaults, wrongType } from './validate.js'

function checkName(name: unknown): StyleName {
  if (typeof name === 'string' && Object.hasOwn(styles, name)) return name as StyleName
  const valid = `one of ${Object.keys(styles).join(', ')}, alone or as { name }, or your own { slug, dedupe }`
  if (typeof name !== 'string') throw wrongType('A style', valid, name)
  throw new TypeError(`Unknown style "${name}". Use ${valid}.`)
}

function builtInRule(settings: Record<string, unknown>, prefix: string): Rule {
  const name = checkName(settings.name)
  const { knobs, rule } = styles[name] as Partial<Tunable<object>>
  const filled = overDefaults({ name, ...knobs }, settings, `the style "${name}"`)
  return rule?.(filled, prefix) ?? (styles[name] as Rule)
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
  const { slug, dedupe, read, attributes } = overDefaults<Required<CustomStyle>>(
    { slug: String, dedupe: hyphenated, read: readAsGithub, attributes: () => undefined },
    { ...settings, slug: settings.slug ?? null },
    'a style of your own',
  )
  const checked = (result: unknown, key: string) => checkString(result, `What the style's ${key}() returns`)
  const candidate = (id: string, n: number): string => checked(dedupe.call(settings, id, n), 'dedupe')
  return {
    read: (heading) => checked(read.call(settings, { ...heading, parts: joinTexts(heading.parts) }), 'read'),
    attributes: attributes.bind(settings),
    slug: (text) => checked(slug.call(settings, text), 'slug'),
    number: (head, id, registry) => registry.count(head, id, candidate),
  }
}

/** Checks the `style` option and finds its rule. */
export function ruleOf(style: unknown = 'github', prefix = ''): Rule {
  const settings = isRecord(style) ? style : { name: style }
  return 'slug' in settings || 'dedupe' in settings ? customRule(settings) : builtInRule(settings, prefix)
}
