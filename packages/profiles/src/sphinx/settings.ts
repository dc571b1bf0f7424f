// A project's settings under the names that `conf.py` has for them, whichever file holds them.

import { basename, join } from 'node:path'
import { parse } from 'yaml'
import type { Assumption, SiteContext } from '#site/public'
import { type Fields, fieldsIn, stringsIn } from '../shared/fields.js'
import { isRecord } from '../shared/tools.js'
import { fromMystProject, JUPYTER_BOOK_SYNTAX, readMystProject } from './myst-project.js'
import { readPython } from './python.js'

/** What a project's config says. */
export interface SphinxSettings {
  values: Fields
  /** The settings that are computed, in whole or in part. */
  computed: ReadonlySet<string>
  /** The names of the roles and directives that `conf.py` adds by itself. */
  ownMarkup?: readonly string[]
  /** The file that has the book's order, and what it holds. */
  toc?: { file: string; format: 'jupyter-book' | 'myst'; content: unknown }
  assumptions: Assumption[]
}

/** The settings whose values we use. */
const USED =
  /^(?:myst_(?:enable_extensions|substitutions|heading_anchors)|numfig\w*|math_\w+|bibtex_bibfiles|extlinks|(?:ex|in)clude_patterns|root_doc|master_doc)$/

/** Reads the config file that marks a project. Gives nothing if that file is another tool's. */
export function readSettings(context: SiteContext): SphinxSettings | undefined {
  const { configFile, folder, read, isFile } = context
  const assumptions: Assumption[] = []

  function yamlOf(file: string): Fields {
    try {
      const fields: unknown = parse(read(file) ?? '!', {
        version: '1.1',
        uniqueKeys: false,
        logLevel: 'error',
      })
      if (fields === null || isRecord(fields)) return fields ?? {}
    } catch {}
    assumptions.push({
      assumed: `${basename(file)} cannot be read, so the defaults are assumed for its settings.`,
      remedy: 'Mend it, or use --profile none.',
    })
    return {}
  }
  const tocIn = (file: string) => ({ file, format: 'jupyter-book' as const, content: yamlOf(file) })

  if (configFile === undefined) return { values: {}, computed: new Set(), assumptions }
  if (basename(configFile) === 'myst.yml') {
    const project = readMystProject(configFile, yamlOf)
    for (const address of project.remote)
      assumptions.push({
        assumed: `myst.yml extends ${address}, which is not read.`,
        remedy: 'Keep a copy of it in the project.',
        leavesOpen: [],
      })
    const older = join(folder, '_toc.yml')
    const toc =
      !project.tocFile && isFile(older)
        ? tocIn(older)
        : { file: project.tocFile ?? configFile, format: 'myst' as const, content: project.fields }
    return { values: fromMystProject(project), computed: new Set(), toc, assumptions }
  }
  if (basename(configFile) === '_toc.yml') {
    const file = join(folder, '_config.yml')
    if (!isFile(file)) return undefined
    return { values: fromJupyterBook(yamlOf(file)), computed: new Set(), toc: tocIn(configFile), assumptions }
  }
  const code = read(configFile) ?? ''
  const { values, computed } = readPython(code)
  for (const name of [...computed].filter((each) => USED.test(each)))
    assumptions.push({
      assumed: `conf.py computes ${name}, so only its literal parts are read.`,
      remedy: "Write it as a literal, or set the like option in Markmoor's config.",
      leavesOpen: name === 'myst_heading_anchors' ? ['ids'] : [],
    })
  const file = join(
    folder,
    typeof values.external_toc_path === 'string' ? values.external_toc_path : '_toc.yml',
  )
  const hasToc = hasExtension(values, 'sphinx_external_toc') && isFile(file)
  return { values, computed, ownMarkup: markupIn(code), ...(hasToc && { toc: tocIn(file) }), assumptions }
}

function markupIn(code: string): string[] {
  const calls = code.matchAll(
    /^[^#\n]*\.add_(?:directive|(?:generic_)?role|(?:crossref|object)_type)\(\s*(?:\w+=)?['"]([\w:.-]+)['"](?:,\s*(?:rolename=)?['"]([\w:.-]+)['"])?/gm,
  )
  return [...calls].flatMap(([, first = '', second]) => (second ? [first, second] : [first]))
}

function fromJupyterBook(config: Fields): Fields {
  const sphinx = fieldsIn(config, 'sphinx')
  const own = fieldsIn(sphinx, 'config')
  const continues = fieldsIn(config, 'html').use_multitoc_numbering !== false
  return {
    project: config.title,
    numfig: true,
    myst_enable_extensions: JUPYTER_BOOK_SYNTAX,
    exclude_patterns: config.exclude_patterns,
    external_toc_exclude_missing: config.only_build_toc_files,
    bibtex_bibfiles: config.bibtex_bibfiles,
    ...fieldsIn(config, 'parse'),
    ...own,
    extensions: [
      'myst_nb',
      'sphinxcontrib.bibtex',
      ...(continues ? ['sphinx_multitoc_numbering'] : []),
      ...stringsIn(sphinx, 'extra_extensions'),
      ...Object.keys(fieldsIn(sphinx, 'local_extensions')),
    ],
  }
}

/** The settings of a page whose front matter has the key `myst`, if that changes how the page is read. */
export function settingsOfPage(site: SphinxSettings, frontMatter: Fields): SphinxSettings | undefined {
  const own = Object.entries(fieldsIn(frontMatter, 'myst'))
    .filter(([key]) => key !== 'html_meta' && key !== 'substitutions')
    .map(([key, value]) => [`myst_${key}`, value] as const)
  if (own.length === 0) return undefined
  const computed = new Set(site.computed)
  for (const [name] of own) computed.delete(name)
  return { ...site, values: { ...site.values, ...Object.fromEntries(own) }, computed }
}

/** Whether the project has one of Sphinx's extensions. `mystmd` stands for a project that mystmd builds. */
export function hasExtension(values: Fields, name: string): boolean {
  return stringsIn(values, 'extensions').includes(name)
}
