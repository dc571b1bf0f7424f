// A project's settings, as Markmoor's options.

import {
  cards,
  docutils,
  glossary,
  intersphinx,
  type MystOptions,
  myst,
  objects,
  tabs,
  theorems,
} from '#features'
import type { Feature, Options } from '#markmoor'
import type { SiteContext } from '#site/public'
import { type Fields, fieldOf, fieldsIn, stringsIn, textIn } from '../shared/fields.js'
import { pathFrom } from '../shared/tools.js'
import { citationsOf } from './citations.js'
import type { FragmentRules } from './links.js'
import { sphinxMarkup } from './markup.js'
import { hasExtension, type SphinxSettings } from './settings.js'

/** These turn `numfig` on by themselves. */
const COUNTING_EXTENSIONS = ['sphinx_proof', 'sphinx_exercise']

/** MyST takes an autolink with any scheme for an address, and we cannot tell one from another link. */
const KNOWN_SCHEMES = ['mailto', 'tel', 'sms', 'urn', 'xmpp', 'news', 'rrid', 'ror']

/** Whether a project numbers its figures. */
export function hasNumfig(values: Fields): boolean {
  return (
    Boolean(values.numfig) ||
    stringsIn(values, 'extensions').some((name) => COUNTING_EXTENSIONS.includes(name))
  )
}

/** Whether one of MyST's extensions is on. Where the list is computed, all may be. */
export function hasSyntax({ values, computed }: SphinxSettings, name: string): boolean {
  const key = 'myst_enable_extensions'
  // Canonical's theme turns these on.
  const byTheme = hasExtension(values, 'canonical_sphinx') ? ['substitution', 'deflist', 'linkify'] : []
  return computed.has(key) || [...stringsIn(values, key), ...byTheme].includes(name)
}

/** Which names a link may have after its `#`. Where the depth is computed, every heading may have a slug. */
export function fragmentRules({ values, computed }: SphinxSettings, { config }: SiteContext): FragmentRules {
  const version = Number(fieldOf(config.style, 'version'))
  return {
    depth: computed.has('myst_heading_anchors') ? 6 : numberIn(values, 'myst_heading_anchors'),
    countsFromFirst: version <= 5 || hasExtension(values, 'mystmd'),
    takesLabels: hasExtension(values, 'mystmd'),
  }
}

/** The options under which Markmoor reads pages as the project's Sphinx does. */
export function optionsOf(settings: SphinxSettings, context: SiteContext): Options {
  const { values } = settings
  const formats = fieldsIn(values, 'numfig_format')
  const formatOf = (name: string) => numberFormat(textIn(formats, name)?.replace('%s', '{number}'))
  const [open, close] = stringsIn(values, 'myst_sub_delimiters')
  const equationFormat = numberFormat(textIn(values, 'math_eqref_format'))
  const numberFigures = plain({
    figure: formatOf('figure'),
    table: formatOf('table'),
    code: formatOf('code-block'),
    section: formatOf('section'),
  })
  const { project, version, release, author } = values
  const substitutions = plain({
    env: { config: { project, version, release, author } },
    ...fieldsIn(values, 'myst_substitutions'),
  })
  return {
    style: 'sphinx',
    syntax: ['myst'],
    nestFences: false,
    idSyntax: [],
    toc: { marker: false },
    titles: { versionadded: 'Added in version {version}' },
    // Raw HTML reaches the page in any case.
    allowRaw: true,
    features: [
      ...featuresOf(settings),
      ...citationsOf(settings, context),
      sphinxMarkup({
        folder: pathFrom(context.config.root ?? '', context.folder) || '.',
        fragments: fragmentRules(settings, context),
        schemes: [
          ...KNOWN_SCHEMES,
          ...stringsIn(values, 'myst_url_schemes'),
          ...Object.keys(fieldsIn(values, 'myst_url_schemes')),
        ],
        substitutes: hasSyntax(settings, 'substitution'),
        colonFences: hasSyntax(settings, 'colon_fence'),
        sectionLabels: {
          hasPrefix: values.autosectionlabel_prefix_document === true,
          depth: hasExtension(values, 'sphinx.ext.autosectionlabel')
            ? numberIn(values, 'autosectionlabel_maxdepth') || 6
            : 0,
        },
        names: plain({ version, release }),
        projects: Object.keys(fieldsIn(values, 'intersphinx_mapping')),
      }),
    ],
    roles: linkRoles(values),
    substitutions,
    ...(open && close && { substitutionDelimiters: [open + open, close + close] }),
    numberFigures: hasNumfig(values) && numberFigures,
    numberAll: values.math_number_all === true,
    ...(equationFormat && { equationFormat }),
    dollars: hasSyntax(settings, 'dollarmath') && (values.myst_dmath_allow_space === false || 'loose'),
  }
}

function featuresOf(settings: SphinxSettings): Feature[] {
  const { values } = settings
  const attributes = (['inline', 'block'] as const).filter((place) => hasSyntax(settings, `attrs_${place}`))
  const projects = Object.entries(fieldsIn(values, 'intersphinx_mapping')).map(([prefix, value]) => {
    const [url] = [value].flat()
    return [prefix, { url: typeof url === 'string' ? url : '' }]
  })
  const inventories = Object.fromEntries(projects)
  // A glossary leaves the terms that it lacks to the feature before it.
  return [
    docutils(),
    myst({
      attributes,
      schemes: schemesOf(values),
      mermaidFences: stringsIn(values, 'myst_fence_as_directive').includes('mermaid'),
      todos: values.todo_include_todos === true,
    }),
    tabs(),
    cards(),
    theorems({ counters: plain(fieldsIn(values, 'prf_realtyp_to_countertyp')) }),
    ...(hasExtension(values, 'mystmd')
      ? []
      : [
          objects({
            moduleNames: values.add_module_names !== false,
            parentheses: values.add_function_parentheses !== false,
          }),
        ]),
    intersphinx({ inventories }),
    glossary(),
  ]
}

/** The schemes of links that `myst_url_schemes` leads to other addresses. */
function schemesOf(values: Fields): NonNullable<MystOptions['schemes']> {
  const schemes = Object.entries(fieldsIn(values, 'myst_url_schemes')).flatMap(([name, value]) => {
    const [url, title = '{{uri}}'] = [fieldOf(value, 'url') ?? value, fieldOf(value, 'title')]
    return typeof url === 'string' && typeof title === 'string' && !/^https?$/.test(name)
      ? [[name, { url, title }]]
      : []
  })
  return Object.fromEntries(schemes)
}

function numberIn(values: Fields, key: string): number {
  const value = values[key]
  return typeof value === 'number' ? value : 0
}

function numberFormat(format: string | undefined): string | undefined {
  return format?.includes('{number}') ? format : undefined
}

/** A table without what is unset or computed. */
function plain(table: object): Record<string, never> {
  return JSON.parse(
    JSON.stringify(table, (_, value) =>
      value === null || typeof value === 'symbol' ? undefined : value,
    ).replace(/(?<=[[,])null(?=[\],])/g, '""'),
  )
}

function linkRoles(values: Fields): NonNullable<Options['roles']> {
  const roles = Object.entries(fieldsIn(values, 'extlinks')).flatMap(([name, value]) => {
    const [link, caption] = Array.isArray(value) ? value : []
    if (typeof link !== 'string' || !link.includes('%s') || !/^[a-z][\w+.:-]*$/i.test(name)) return []
    // With no caption the address is shown, and one with no `%s` is a prefix.
    const text = typeof caption !== 'string' ? link : caption.includes('%s') ? caption : `${caption}%s`
    return [[name, { link: link.replaceAll('%%', '%'), text: text.replaceAll('%%', '%') }]]
  })
  return Object.fromEntries(roles)
}
