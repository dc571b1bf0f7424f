import type { Spelling } from '#core'
import { createSlugger } from '#slug'
import type { Project } from '../project.js'

const LABELS: [Spelling, (name: string) => string][] = [
  ['myst', (name) => `(${name})=`],
  ['directive', (name) => `::target[${name}]`],
  ['rst', (name) => `.. _${name}:`],
]

/** The markup that gives exactly this id. Some styles would change a label's name, and HTML is then the way. */
export function keepingMarkup(id: string, project: Project, file: string): string {
  const { site } = project.generatorOf(file)
  const html = site.ids.keep?.(id, file) ?? `<a id="${id}"></a>`
  if (!site.runsMarkmoor) return html
  const { style, prefix, syntax } = project.settingsOf(file)
  const name = id.startsWith(prefix) ? id.slice(prefix.length) : id
  const isKept = /^[\p{L}\p{M}\p{N}_.-]+$/u.test(name) && createSlugger({ style, prefix }).label(name) === id
  const spell = isKept ? LABELS.find(([spelling]) => syntax.includes(spelling))?.[1] : undefined
  return spell ? spell(name) : html
}
