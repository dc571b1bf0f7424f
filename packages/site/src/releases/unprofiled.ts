import { existsSync } from 'node:fs'
import { indexEntryOf } from '../indexing/page-entry.js'
import type { Project } from '../project/project.js'
import { Site } from '../project/site.js'
import type { OldPage } from './release.js'

/**
 * The pages of an index that may have been made with no knowledge of the generator, less what only that reading saw:
 * a page or an id that it still finds today, and that the generator does not make, has not been lost since.
 */
export function withoutMisreadings(project: Project, pages: readonly OldPage[]): OldPage[] {
  const plain = project.with({ ...project.config, profile: 'none' })
  const idsIn = (reader: Project, file: string) =>
    new Set(indexEntryOf(reader, file).anchors.map(({ id }) => id))
  return pages.flatMap((page) => {
    if (!page.source || !existsSync(page.source.file)) return page
    const { file, folder } = page.source
    if (project.generatorOf(file).profile.name === 'none') return page
    const urlIn = (reader: Project) => new Site(reader, folder, []).urlOf(file)
    if (urlIn(plain) !== page.url) return page
    if (urlIn(project) === undefined) return []
    const [guessed, made] = [idsIn(plain, file), idsIn(project, file)]
    return { ...page, anchors: page.anchors.filter(({ id }) => made.has(id) || !guessed.has(id)) }
  })
}
