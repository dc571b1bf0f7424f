import { sep } from 'node:path'
import { stylesheetFile } from '../shared/stylesheet.js'

/** The module with which every page of a VitePress site starts. */
const APP_ENTRY = /\/vitepress\/dist\/client\/app\/index\.js(?:\?|$)/

/** A Vite plugin that adds our stylesheet to the site, whatever its theme. */
export function stylesheetPlugin(): object {
  const file = stylesheetFile().replaceAll(sep, '/')
  return {
    name: 'markmoor:stylesheet',
    enforce: 'pre',
    transform(code: string, id: string) {
      if (APP_ENTRY.test(id)) return { code: `${code}\nimport ${JSON.stringify(file)}\n`, map: null }
      return id === file ? { code: sparingVitePress(code), map: null } : undefined
    },
  }
}

/** VitePress' `::: details` and `[[toc]]` have the same classes as ours, and a look of their own. */
function sparingVitePress(css: string): string {
  return css
    .replaceAll('details.details', '$&:where(:not(.custom-block))')
    .replaceAll('nav.table-of-contents', '$&:where([aria-label])')
}
