import type { VFile } from 'vfile'
import { isRecord } from '#core'

/** The front matter that Astro has taken off a page before remark sees it. */
export function astroFrontMatter({ data }: VFile): unknown {
  return isRecord(data.astro) ? data.astro.frontmatter : undefined
}

/** Tells `markmoor/astro` whether a page has output of ours. It leaves one that has none to Astro. */
export function tellAstro({ data }: VFile, isChanged: boolean): void {
  if (isRecord(data.astro)) Object.assign(data.astro, { isChangedByMarkmoor: isChanged })
}
