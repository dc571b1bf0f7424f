import type { Env } from 'markdown-it'
import { eleventyPath } from './generators/eleventy.js'

/** The page's path: where its generator puts it, or where the docs say to. */
export function pathOf(env: Env): string | undefined {
  return eleventyPath(env) ?? (typeof env.path === 'string' ? env.path : undefined)
}

/** The page's front matter. */
export function frontMatterOf(env: Env): unknown {
  return eleventyPath(env) === undefined ? (env.frontmatter ?? env.frontMatter) : env
}
