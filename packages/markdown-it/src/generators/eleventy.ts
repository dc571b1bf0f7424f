import type { Env } from 'markdown-it'
import { isRecord } from '#core'

/**
 * The page's path, if Eleventy renders it. Eleventy's env is the page's data, front matter and all, in which
 * an author may use any key. There, only `page` is the generator's.
 */
export function eleventyPath({ page }: Env): string | undefined {
  return isRecord(page) && typeof page.inputPath === 'string' ? page.inputPath : undefined
}
