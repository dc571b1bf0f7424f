import type { Env } from 'markdown-it'
import { isRecord } from '#core'

// Eleventy's env is the page's data, in which an author may use any key. There, only `page` is the host's.

/** The page's path: where Eleventy puts it, or where VitePress does and the docs say to. */
export function pathOf(env: Env): string | undefined {
  return eleventyPath(env) ?? (typeof env.path === 'string' ? env.path : undefined)
}

/** The page's front matter. */
export function frontMatterOf(env: Env): unknown {
  return eleventyPath(env) === undefined ? (env.frontmatter ?? env.frontMatter) : env
}

/** Whether the HTML goes on to be a Vue template, as in VitePress. */
export function isVueTemplate(env: Env): boolean {
  return env.sfcBlocks !== undefined && eleventyPath(env) === undefined
}

function eleventyPath({ page }: Env): string | undefined {
  return isRecord(page) && typeof page.inputPath === 'string' ? page.inputPath : undefined
}
