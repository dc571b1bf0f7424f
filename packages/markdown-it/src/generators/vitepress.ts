// VitePress puts a page's path and front matter where the docs tell everyone to. It then compiles the HTML with Vue.
import type { Env, Token } from 'markdown-it'
import type { Element, Node } from '#core'
import { eleventyPath } from './eleventy.js'

/** Keeps Vue from taking an element's TeX or verbatim text for an expression, if VitePress renders the page. */
export function shieldFromVue(env: Env, token: Token, { children }: Element): void {
  if (env.sfcBlocks !== undefined && eleventyPath(env) === undefined && children.some(hasLiteralBraces))
    token.attrPush(['v-pre', ''])
}

function hasLiteralBraces(node: Node): boolean {
  if (typeof node === 'string') return node.includes('{{')
  return node.type === 'html' && node.text !== undefined && node.value.includes('{{')
}
