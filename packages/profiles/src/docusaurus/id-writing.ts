// How ids are written for Docusaurus. The lenient reading needs this too, since any MDX page may be Docusaurus'.

import { join } from 'node:path'
import type { IdForm, LooseHeading, Pinning, SiteContext, UnsureMarkup } from '#site/public'
import { BRACES, emphasisObjection, HTML_COMMENT, MDX_COMMENT } from '../shared/id-forms.js'
import { frontMatterText, isMdx, splitFrontMatter } from '../shared/tools.js'

/** Docusaurus acts on both of these in a title, and the other users of github-slugger on neither. */
export const DOCUSAURUS_MARKUP: readonly UnsureMarkup[] = [
  { pattern: /(?<![:\\]):\p{L}[\p{L}\d_-]*(?![\p{L}\d_:-])/gu, name: 'a directive' },
  { pattern: /!\[[^\]]+\]/g, name: 'words of the title' },
]

/** The Docusaurus that a folder's package has. Those before 3.10 read no id in a comment. */
export function docusaurusIn(
  folder: string,
  read: SiteContext['read'],
): { readsComments: boolean } | undefined {
  const installed = read(join(folder, 'node_modules/@docusaurus/core/package.json')) ?? ''
  const version =
    /"version": *"(\d+)\.(\d+)/.exec(installed) ??
    /"@docusaurus\/core": *"[^\d"]*(\d+)\.(\d+)/.exec(read(join(folder, 'package.json')) ?? '')
  if (!version) return undefined
  const [major, minor] = [Number(version[1]), Number(version[2])]
  return { readsComments: major > 3 || (major === 3 && minor >= 10) }
}

/** How Docusaurus' pages are pinned. */
export function docusaurusPinning(
  { file, text }: { file: string; text: string },
  readsComments: boolean,
): Pinning {
  const forms = isMdx(file) ? mdxForms(text, readsComments) : [BRACES, HTML_COMMENT, MDX_COMMENT]
  return {
    forms: forms.filter(({ syntax }) => readsComments || syntax !== 'comment'),
    ...(isMdx(file) && { respell: escapeForMdx }),
    objection: (written, heading, line) =>
      bracesObjection(written, heading, line) ??
      emphasisObjection(written, heading) ??
      titleObjection(written, heading, text),
  }
}

/** The forms for an MDX page, with braces escaped as the page has them already. */
export function mdxForms(text: string, prefersComments: boolean): IdForm[] {
  const model = text.split(/[\r\n]/).find((line) => /\\\{#\S+\}\s*$/.test(line))
  const braces = model ? { ...BRACES, open: ' \\{#', close: /\\\}\s*$/.test(model) ? '\\}' : '}' } : BRACES
  return prefersComments ? [MDX_COMMENT, braces] : [braces, MDX_COMMENT]
}

/** Docusaurus keeps `{#id}` from MDX only in a line that starts with `#`. Anywhere else it fails the build. */
export function escapeForMdx(written: string, _: LooseHeading, line: string): string {
  return line.startsWith('#') ? written : written.replace(/^ \{#/, ' \\{#')
}

/** The objection to braces that MDX would take for JavaScript. */
export function bracesObjection(written: string, _: LooseHeading, line: string): string | undefined {
  return written.startsWith(' {#') && !line.startsWith('#')
    ? 'Docusaurus would fail on braces in a heading whose line does not start with "#".'
    : undefined
}

/** Docusaurus cuts a page's title from its first heading's source, and takes off no other spelling than `{#id}`. */
export function titleObjection(written: string, { isTitle }: LooseHeading, text: string): string | undefined {
  if (!isTitle || /^ \{#[\w-]+\}$/.test(written)) return undefined
  return frontMatterText(splitFrontMatter(text).frontMatter, 'title') === undefined
    ? 'Docusaurus would show the id in the title of the page. Give the front matter a title.'
    : undefined
}

/** What stands for the site's folder at the start of a path. */
export const SITE_ALIAS = '@site/'
