// A project's bibliography, from the settings of sphinxcontrib-bibtex or from `myst.yml`.
import { join } from 'node:path'
import { citations } from '#features'
import type { Feature } from '#markmoor'
import type { SiteContext } from '#site/public'
import { stringsIn, textIn } from '../shared/fields.js'
import { pathFrom } from '../shared/tools.js'
import { hasExtension, type SphinxSettings } from './settings.js'

/** Whether some of a project's BibTeX is out of our reach, so that a key which we lack may be right. */
export function hasOtherBibtex({ values, computed }: SphinxSettings): boolean {
  return (
    computed.has('bibtex_bibfiles') ||
    stringsIn(values, 'bibtex_bibfiles').some(isAddress) ||
    values.mystmd_has_remote_config === true
  )
}

/** Its tildes close no other fence that the page has left open. */
const REFERENCES = ['', '~~~{bibliography}', ':title: References', '~~~']

/** The lines that give a page the list that mystmd puts at its end, unless the page has its own. */
export function referencesBelow(text: string, { values }: SphinxSettings): readonly string[] {
  const mayCite = hasExtension(values, 'mystmd') && /(?<![\w/])@\w|\{(?:cite|include)\b/.test(text)
  return mayCite && !/^ {0,3}[:`~]{3,} *\{bibliography\}/m.test(text) ? REFERENCES : []
}

/** The feature, if the project cites. */
export function citationsOf({ values }: SphinxSettings, { config, folder, filesIn }: SiteContext): Feature[] {
  const isMystmd = hasExtension(values, 'mystmd')
  // Unless it is told which, mystmd reads all that it finds.
  const named =
    isMystmd && values.bibtex_bibfiles === undefined
      ? filesIn(folder).filter((file) => /^(?!(?:.*\/)?(?:_build\/|\.)).*\.bib$/.test(file))
      : stringsIn(values, 'bibtex_bibfiles')
  const files = named
    .filter((file) => !isAddress(file))
    .map((file) => pathFrom(config.root ?? '', join(folder, file)))
  if (isMystmd)
    return [
      citations({ files, perPage: true, style: 'unsrt', referenceStyle: 'author_year', brackets: '()' }),
    ]
  if (files.length === 0) return []
  // A style of the project's own is taken for the built-in one that its name has in it.
  const style = textIn(values, 'bibtex_default_style') ?? ''
  const shown = textIn(values, 'bibtex_reference_style') ?? ''
  const entryId = textIn(values, 'bibtex_cite_id')
  return [
    citations({
      files,
      shorthand: false,
      style: (['unsrtalpha', 'unsrt', 'plain'] as const).find((name) => style.includes(name)) ?? 'alpha',
      referenceStyle: (['author_year', 'super'] as const).find((name) => shown.includes(name)) ?? 'label',
      brackets: shown.includes('round') ? '()' : '[]',
      ...(entryId?.includes('{key}') && { entryId }),
    }),
  ]
}

const isAddress = (file: string) => /^https?:/.test(file)
