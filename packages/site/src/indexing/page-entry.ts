import type { Anchor, IndexedPage } from '#core'
import { shownBy } from '../links/fragments.js'
import { frontMatterText } from '../pages/front-matter.js'
import type { Project } from '../project/project.js'

/** A page's title and anchors in the index. Those of a partial count for the page that shows it. */
export function indexEntryOf(project: Project, file: string): Omit<IndexedPage, 'url'> {
  const anchors = shownBy(project.generatorOf(file), file).flatMap((scan) => scan.anchors)
  const title = frontMatterText(project.scan(file).frontMatter, 'title')
  return { title: title ?? anchors.find(({ kind }) => kind === 'heading')?.text ?? '', anchors }
}

/** The anchors of the partials that a page shows. They lose their labels, since several pages may show one. */
export function anchorsOfPartials(project: Project, file: string): Anchor[] {
  const [, ...partials] = shownBy(project.generatorOf(file), file)
  return partials.flatMap(({ anchors }) => anchors.map(({ label: _, custom: __, ...anchor }) => anchor))
}
