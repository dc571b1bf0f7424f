import type { Anchor, Spelling } from '#core'
import { createSlugger } from '#slug'
import { textOf } from '../files/read.js'
import type { Project } from '../project/project.js'

const LABELS: [Spelling, (name: string) => string][] = [
  ['myst', (name) => `(${name})=`],
  ['directive', (name) => `::target[${name}]`],
  ['rst', (name) => `.. _${name}:`],
]

/** Whether an old id is written into a page's heading, in place of the new one, and not on a line above it. */
export function keepsInHeading(project: Project, file: string): boolean {
  const { site } = project.generatorOf(file)
  return !site.runsMarkmoor && site.ids.outsideHeadings !== undefined
}

/** How to keep an id, in whole sentences. `heir` is the heading that has taken its place. */
export function keepingAdvice(id: string, project: Project, file: string, heir: Anchor | undefined): string {
  const { ids } = project.generatorOf(file).site
  const plain = adviceToPut(keepingMarkup(id, project, file), heir)
  if (!keepsInHeading(project, file)) return plain
  const [form] = ids.pinning({ file, text: textOf(file) ?? '', settings: project.settingsOf(file) }).forms
  return form && heir && !heir.custom
    ? `To keep it, write ${(form.open + id + form.close).trim()} after the heading "${heir.text}".`
    : `${plain} ${ids.outsideHeadings?.(id)}`
}

/** The advice to put some markup on a line of its own. */
export function adviceToPut(markup: string, heir: Anchor | undefined): string {
  const where = heir ? `above the heading "${heir.text}"` : 'where old links should arrive'
  return `To keep it, put ${markup.startsWith('<') ? '' : 'the label '}${markup} on a line ${where}.`
}

/** The markup that gives exactly this id. Some styles would change a label's name, and HTML is then the way. */
export function keepingMarkup(id: string, project: Project, file: string): string {
  const { site, hasMarkupOptions } = project.generatorOf(file)
  const html = site.ids.keep?.(id, file) ?? `<a id="${id}"></a>`
  const sign = hasMarkupOptions || project.config.profile ? undefined : site.signOf?.(file)
  if (!(sign ?? site).runsMarkmoor) return html
  const { style, prefix, syntax } = project.settingsOf(file)
  const name = id.startsWith(prefix) ? id.slice(prefix.length) : id
  const isKept = /^[\p{L}\p{M}\p{N}_.-]+$/u.test(name) && createSlugger({ style, prefix }).label(name) === id
  const spell = isKept ? LABELS.find(([spelling]) => syntax.includes(spelling))?.[1] : undefined
  return spell ? spell(name) : html
}
