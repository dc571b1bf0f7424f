// mystmd's `myst.yml`, as the settings that Sphinx has for the same things.
import { dirname, join } from 'node:path'
import { type Fields, fieldsIn, stringsIn, textIn } from '../shared/fields.js'

/** MyST's extensions that Jupyter Book turns on. */
export const JUPYTER_BOOK_SYNTAX: readonly string[] = [
  'colon_fence',
  'dollarmath',
  'linkify',
  'substitution',
  'tasklist',
]

const MYSTMD_SYNTAX = ['amsmath', 'deflist', 'attrs_block', 'attrs_inline', 'html_image', 'strikethrough']

/** The key `project` of a `myst.yml`, with all that it takes from the files that it extends. */
export interface MystProject {
  fields: Fields
  /** The file that has the table of contents. */
  tocFile: string | undefined
  /** The addresses of the extended files that are on other sites. */
  remote: string[]
}

/** Reads a project's config. As in mystmd, lists are joined, and a file's own values outrank those that it extends. */
export function readMystProject(
  file: string,
  yamlOf: (file: string) => Fields,
  seen: Set<string> = new Set(),
): MystProject {
  const config = yamlOf(file)
  const own = fieldsIn(config, 'project')
  const names = [...stringsIn(config, 'extends'), ...stringsIn(config, 'extend')]
  const remote = names.filter((name) => /^https?:/.test(name))
  seen.add(file)
  const layers = names.flatMap((name) => {
    const other = join(dirname(file), name)
    return remote.includes(name) || seen.has(other) ? [] : readMystProject(other, yamlOf, seen)
  })
  return [...layers, { fields: own, tocFile: own.toc ? file : undefined, remote }].reduce((below, above) => ({
    fields: merged(below.fields, above.fields),
    tocFile: above.tocFile ?? below.tocFile,
    remote: [...below.remote, ...above.remote],
  }))
}

function merged(below: Fields, above: Fields): Fields {
  const entries = Object.entries(above).map(([key, value]) => {
    const earlier = below[key]
    if (key === 'toc' || typeof value !== 'object' || typeof earlier !== 'object') return [key, value]
    return [key, Array.isArray(value) ? [earlier, value].flat() : { ...earlier, ...value }]
  })
  return { ...below, ...Object.fromEntries(entries) }
}

/** A project's settings under Sphinx's names. */
export function fromMystProject({ fields: project, remote }: MystProject): Fields {
  const numbering = fieldsIn(project, 'numbering')
  const counters = Object.keys(numbering).map((kind) => [
    kindOf(kind),
    kindOf(textIn(fieldsIn(numbering, kind), 'counter')),
  ])
  const rules: Fields[] = Array.isArray(project.error_rules) ? project.error_rules.map(Object) : []
  const ignored = rules.filter(
    ({ rule, id = rule, severity }) => id === 'link-resolves' && severity === 'ignore',
  )
  return {
    project: project.title,
    numfig: true,
    myst_enable_extensions: [...JUPYTER_BOOK_SYNTAX, ...MYSTMD_SYNTAX],
    myst_heading_anchors: 6,
    myst_fence_as_directive: ['mermaid'],
    myst_substitutions: project.substitutions,
    exclude_patterns: [project.exclude].flat(),
    external_toc_exclude_missing: project.toc !== undefined,
    intersphinx_mapping: project.references,
    prf_realtyp_to_countertyp: Object.fromEntries(counters),
    bibtex_bibfiles: project.bibliography,
    mystmd_ignored_links: ignored.flatMap((rule) => [...stringsIn(rule, 'keys'), ...stringsIn(rule, 'key')]),
    mystmd_has_remote_config: remote.length > 0,
    // mystmd has directives and roles of its own, and its plugins may add names.
    extensions: ['myst_nb', 'mystmd', 'sphinx_multitoc_numbering', ...(project.plugins ? ['plugins'] : [])],
  }
}

function kindOf(name: string | undefined): string | undefined {
  return name?.replace(/^(?:proof|prf):/, '')
}
