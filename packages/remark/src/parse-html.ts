import type { RootContent } from 'hast'
import { fromHtmlIsomorphic } from 'hast-util-from-html-isomorphic'

/** Parses a math renderer's output. The library uses parse5 in Node, and the DOM in a browser. */
export function parseHtml(html: string): RootContent[] {
  return fromHtmlIsomorphic(html, { fragment: true }).children
}
