import type { VFile } from 'vfile'
import { isRecord } from '#core'

/** The front matter that Astro has taken off a page before remark sees it. */
export function astroFrontMatter({ data }: VFile): unknown {
  return isRecord(data.astro) ? data.astro.frontmatter : undefined
}
