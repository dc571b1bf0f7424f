// The Markdown files that a page seems to pull in, in the markup of a generator that has no profile.
import { existsSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { textOf } from '../files/read.js'

/** A template's tag or an import, and the first page that it names. One that only makes a link pulls nothing in. */
const PULLS_IN =
  /(?:\{[{%][<#\s-]*(?!link\b|(?:rel)?ref\b|get_url\b)\w|^import )[^\n}]*?([^\s"'`=(]+\.mdx?)\b/gm
/** What is pulled into a block of code has no links. */
const CODE_BLOCK = /^[ >]*(`{3,}|~{3,})[\s\S]*?^[ >]*\1/gm

/** A file that is pulled in, and the line that does it. */
export interface PulledIn {
  line: number
  /** Its whole path if it is beside the page. Any other counts from a folder that we do not know. */
  pathEnd: string
}

/** What a page seems to pull in. */
export function pulledInBy(page: string): PulledIn[] {
  const text = (textOf(page) ?? '').replace(CODE_BLOCK, (code) => code.replace(/.+/g, ' '))
  return [...text.matchAll(PULLS_IN)].map(({ 1: path = '', index }) => {
    const beside = join(dirname(page), path)
    return {
      line: text.slice(0, index).split(/\r\n?|\n/).length,
      pathEnd: existsSync(beside) ? beside : join(sep, path.replace(/^[@~]/, '')),
    }
  })
}
