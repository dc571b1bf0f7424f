// A project's settings, as Markmoor's options.
import type { Feature, Options } from '#core'
import { cards, docutils, glossary, intersphinx, myst, tabs, theorems } from '#features'
import { type Fields, fieldsIn, textIn } from '../fields.js'
import { sphinxMarkup } from './markup.js'
import { type SphinxSettings, stringsIn } from './settings.js'

/** These turn `numfig` on by themselves. */
const COUNTING_EXTENSIONS = ['sphinx_proof', 'sphinx_exercise']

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
  const byTheme = stringsIn(values, 'extensions').includes('canonical_sphinx')
    ? ['substitution', 'deflist', 'linkify']
    : []
  return computed.has(key) || [...stringsIn(values, key), ...byTheme].includes(name)
}

/** The options under which Markmoor reads pages as the project's Sphinx does. `folder` counts from `root`. */
export function optionsOf(settings: SphinxSettings, folder: string): Options {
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
    idSyntax: [],
    toc: { marker: false },
    // Raw HTML reaches the page in any case.
    allowRaw: true,
    features: [
      ...featuresOf(settings),
      sphinxMarkup({
        attributes: hasSyntax(settings, 'attrs_block'),
        folder,
        names: plain({ version, release }),
        projects: Object.keys(fieldsIn(values, 'intersphinx_mapping')),
      }),
    ],
    roles: { ...linkRoles(values), ...(!hasSyntax(settings, 'substitution') && { var: false }) },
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
    myst({ attributes }),
    tabs(),
    cards(),
    theorems(),
    intersphinx({ inventories }),
    glossary(),
  ]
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
