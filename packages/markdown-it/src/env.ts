import type { Env } from 'markdown-it'
import { isRecord } from '#core'

/** The page's path: where the docs say to put it, or where VitePress and Eleventy do. */
export function pathOf(env: Env): string | undefined {
  const path = env.path ?? eleventyPath(env)
  return typeof path === 'string' ? path : undefined
}

/** The page's front matter. Eleventy's env is the page's data itself. */
export function frontMatterOf(env: Env): unknown {
  return env.frontmatter ?? env.frontMatter ?? (eleventyPath(env) === undefined ? undefined : env)
}

/** Whether the HTML goes on to be a Vue template, as in VitePress. */
export function isVueTemplate(env: Env): boolean {
  return env.sfcBlocks !== undefined
}

function eleventyPath({ page }: Env): unknown {
  return isRecord(page) ? page.inputPath : undefined
}
