import type { RootContent } from 'hast'
import { fromHtmlIsomorphic } from 'hast-util-from-html-isomorphic'

/** Parses a math renderer's output. */
export function parseHtml(html: string): RootContent[] {
  return fromHtmlIsomorphic(html, { fragment: true }).children
}
