import { hyphenated, type Rule } from './rule.js'
import { docutils, sphinx } from './styles/docutils.js'
import { foswiki } from './styles/foswiki.js'
import { github, githubSlugger } from './styles/github.js'
import { hash } from './styles/hash.js'
import { markdownItAnchor } from './styles/markdown-it-anchor.js'
import { markdown2 } from './styles/markdown2.js'
import { pandoc } from './styles/pandoc.js'
import { pod6 } from './styles/pod6.js'
import { pythonMarkdown } from './styles/python-markdown.js'
import { vitepress } from './styles/vitepress.js'
import type { StyleName } from './types.js'
import { checkKeys, checkString, isRecord, wrongType } from './validate.js'

const defaults = { keepCase: false, separator: '-', namespace: '' }
type Knobs = typeof defaults

const builtIn: Record<StyleName, { knob?: keyof Knobs; rule(knobs: Knobs, prefix: string): Rule }> = {
  github: { knob: 'keepCase', rule: ({ keepCase }) => github(keepCase) },
  'github-slugger': { knob: 'keepCase', rule: ({ keepCase }) => githubSlugger(keepCase) },
  'python-markdown': { knob: 'separator', rule: ({ separator }) => pythonMarkdown(separator, false) },
  'python-markdown-unicode': { knob: 'separator', rule: ({ separator }) => pythonMarkdown(separator, true) },
  docutils: { rule: (_, prefix) => docutils(prefix) },
  sphinx: { rule: (_, prefix) => sphinx(prefix) },
  markdown2: { rule: () => markdown2 },
  pandoc: { rule: () => pandoc },
  vitepress: { rule: () => vitepress },
  'markdown-it-anchor': { rule: () => markdownItAnchor },
  foswiki: { rule: () => foswiki },
  pod6: { knob: 'namespace', rule: ({ namespace }) => pod6(namespace) },
  hash: { rule: () => hash },
}

/** The names of the built-in styles. */
export const styleNames: readonly StyleName[] = Object.freeze(Object.keys(builtIn) as StyleName[])

function checkName(name: unknown): StyleName {
  if (typeof name === 'string' && Object.hasOwn(builtIn, name)) return name as StyleName
  const valid = `one of ${styleNames.join(', ')}, alone or as { name }, or your own { slug, dedupe }`
  if (typeof name !== 'string') throw wrongType('A style', valid, name)
  throw new TypeError(`Unknown style "${name}". Use ${valid}.`)
}

function checkKnobs(name: StyleName, style: Record<string, unknown>): Knobs {
  const { knob } = builtIn[name]
  checkKeys(style, knob ? ['name', knob] : ['name'], `the style "${name}"`)
  if (!knob || style[knob] === undefined) return defaults
  const type = typeof defaults[knob]
  if (typeof style[knob] !== type) throw wrongType(`The style's "${knob}"`, `a ${type}`, style[knob])
  return { ...defaults, [knob]: style[knob] }
}

function customRule(settings: Record<string, unknown>): Rule {
  checkKeys(settings, ['slug', 'dedupe'], 'a style of your own')
  const { slug, dedupe = hyphenated } = settings
  if (typeof slug !== 'function') throw wrongType(`The style's "slug"`, 'a function', slug)
  if (typeof dedupe !== 'function') throw wrongType(`The style's "dedupe"`, 'a function', dedupe)
  const candidate = (id: string, n: number): string =>
    checkString(dedupe.call(settings, id, n), `What the style's dedupe() returns`)
  return {
    slug: (text) => checkString(slug.call(settings, text), `What the style's slug() returns`),
    number: (head, id, registry) => registry.count(head, id, candidate),
  }
}

/** Checks the `style` option and finds its rule. */
export function resolveStyle(style: unknown, prefix: string): { name: StyleName | undefined; rule: Rule } {
  const hasSettings = isRecord(style)
  if (hasSettings && ('slug' in style || 'dedupe' in style))
    return { name: undefined, rule: customRule(style) }
  const name = checkName(hasSettings ? style.name : style)
  return { name, rule: builtIn[name].rule(hasSettings ? checkKnobs(name, style) : defaults, prefix) }
}
