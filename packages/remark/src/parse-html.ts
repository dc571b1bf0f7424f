import type { RootContent } from 'hast'
import { fromHtmlIsomorphic } from 'hast-util-from-html-isomorphic'

/** Parses a math renderer's output. It is in a file of its own, so that other plugins bundle no HTML parser. */
export function parseHtml(html: string): RootContent[] {
  return fromHtmlIsomorphic(html, { fragment: true }).children
}
