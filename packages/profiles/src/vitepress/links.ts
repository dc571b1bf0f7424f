// VitePress rewrites a link as text: it changes the ending and adds the base. So every link is followed among the URLs.
import { basename, dirname, join, posix, resolve } from 'node:path'
import type { LinkToFollow, Route, ServedPage, SiteContext } from '#site/public'
import { isInside, pathFrom } from '../shared/tools.js'
import type { Settings } from './settings.js'

/** The extensions that VitePress takes for a file's. Any other is part of a page's name. */
const FILE_EXTENSIONS = new Set(
  `3g2 3gp aac ai apng au avif bin bmp cer class conf crl css csv dll doc eps epub exe gif gz ics ief jar jpe jpeg jpg js
  json jsonld m4a man mid midi mjs mov mp2 mp3 mp4 mpe mpeg mpg mpp oga ogg ogv ogx opus otf p10 p7c p7m p7s pdf png ps qt
  roff rtf rtx ser svg t tif tiff tr ts tsv ttf txt vtt wav weba webm webp woff woff2 xhtml xml yaml yml zip`.split(
    /\s+/,
  ),
)

/** The tags whose addresses Vue turns into imports. */
const IMPORTING_TAGS = new Set(['img', 'video', 'source', 'image', 'use'])

/** In a link, this name stands for its folder whatever its letter case. */
const INDEX_PAGE = /(?:^|\/)index\.md$/i

/** What VitePress does with a link of a page. */
export function follow(
  link: LinkToFollow,
  from: ServedPage,
  settings: Settings,
  context: SiteContext,
): Route {
  const { syntax, isEmbedded, tag = '' } = link
  if (syntax === 'html' ? IMPORTING_TAGS.has(tag) : syntax === 'markdown' && isEmbedded)
    return followImport(link, from, settings, context)
  if (syntax === 'html') {
    if (/\{\{/.test(link.path)) return { kind: 'unchecked', reason: 'Vue computes it' }
    if (!/^(?:a|area|audio|embed|iframe|link|object|script|track|)$/.test(tag))
      return { kind: 'unchecked', reason: 'a component gets it' }
    const hint = link.path.endsWith('.md') ? 'VitePress leaves a link in HTML as it is written.' : undefined
    return { kind: 'url', path: link.path, hint }
  }
  const path = syntax === 'markdown' ? rebased(link, from, settings) : asThemeReads(link)
  const isFile = isEmbedded || isFileAddress(path)
  const withBase = (each: string) => (each.startsWith('/') ? settings.base + each.slice(1) : each)
  if (settings.braces && keepsAddress(link.attributes)) {
    const hint = 'VitePress does not rewrite a link that has a target or a download attribute.'
    return { kind: 'url', path: settings.major >= 2 ? withBase(path) : path, ...(!isFile && { hint }) }
  }
  if (syntax === 'markdown' && !isFile && !settings.ignoresDeadLinks && leavesSources(path, from, settings)) {
    const why = 'It is outside the folder of the pages, so VitePress takes the link for dead.'
    return { kind: 'broken', message: `There is no page or file "${link.path}". ${why}` }
  }
  const served = isFile || path === '' ? path : pageAddress(path, settings, syntax === 'markdown')
  return { kind: 'url', path: withBase(served), hint: hintFor(path, isFile, from, settings, context) }
}

/** Whether the attributes of a link make VitePress leave its ending and its fragment as they are. */
export function keepsAddress(attributes = ''): boolean {
  return /(?:^|\s)(?:target|download)(?:[=\s]|$)/.test(attributes.replace(/"[^"]*"/g, ''))
}

/** A browser would stop climbing at the top, and might find a page there. VitePress' own check fails the build. */
function leavesSources(path: string, from: ServedPage, settings: Settings): boolean {
  if (path.startsWith('/') || !path.includes('..')) return false
  return !isInside(settings.srcDir, join(builtFolder(from, settings), path))
}

/** The folder in which VitePress takes a page to be, after the rewrites. */
function builtFolder({ file }: ServedPage, { srcDir, rewrite }: Settings): string {
  return dirname(rewrite ? join(srcDir, rewrite(pathFrom(srcDir, file))) : file)
}

/** Whether VitePress takes a path for that of a file, which it leaves as it is. */
export function isFileAddress(path: string): boolean {
  return FILE_EXTENSIONS.has(path.slice(path.lastIndexOf('.') + 1).toLowerCase())
}

/** A page's address with the ending that VitePress gives it. */
export function pageAddress(path: string, { cleanUrls }: Settings, dropsIndex = true): string {
  if (dropsIndex && INDEX_PAGE.test(path)) return path.slice(0, -'index.md'.length) || './'
  const stem = path.replace(/\.md$/, '')
  return cleanUrls || stem.endsWith('/') || stem.endsWith('.html') ? stem : `${stem}.html`
}

/** The default theme counts a page's path with no leading dot from the top of the site, unless it has its final ending. */
function asThemeReads({ path, isEmbedded }: LinkToFollow): string {
  return isEmbedded || isFileAddress(path) || /^(?:\.*\/|$)|(?:\/|\.html)$/.test(path) ? path : `/${path}`
}

/** In VitePress 2, a path with a leading dot in an included file counts from that file. */
function rebased({ path, file }: LinkToFollow, from: ServedPage, settings: Settings): string {
  if (settings.major < 2 || file === from.file || !path.startsWith('.')) return path
  return posix.join(pathFrom(builtFolder(from, settings), dirname(file)), path)
}

/** Vite looks for an image among the files, and copies it. */
function followImport(link: LinkToFollow, from: ServedPage, settings: Settings, context: SiteContext): Route {
  const { path } = link
  if (!path.startsWith('/')) {
    const written = link.syntax === 'markdown' ? rebased(link, from, settings) : path
    const file = resolve(dirname(from.file), written)
    const mayBeAlias = link.syntax === 'html' && !path.startsWith('.') && !context.isFile(file)
    return mayBeAlias
      ? { kind: 'unchecked', reason: 'Vite may resolve it as a package or an alias' }
      : { kind: 'file', file }
  }
  const inPublic = join(settings.publicDir, path)
  const inSource = join(settings.srcDir, path)
  return { kind: 'file', file: !context.isFile(inPublic) && context.isFile(inSource) ? inSource : inPublic }
}

/** Why a link fails though its file is there. */
function hintFor(
  path: string,
  isFile: boolean,
  from: ServedPage,
  { srcDir }: Settings,
  context: SiteContext,
): string | undefined {
  const file = join(path.startsWith('/') ? srcDir : dirname(from.file), path)
  if (path.startsWith('/public/')) return 'VitePress serves the public folder at the top of the site.'
  if (isFile && context.isFile(file)) return 'VitePress copies a linked file only from the public folder.'
  if (INDEX_PAGE.test(path) && context.isFile(file) && basename(file) !== 'index.md')
    return 'VitePress makes it a link to the folder, for which only index.md stands, in lower case.'
  if (path.endsWith('/') && ['README.md', 'Index.md'].some((name) => context.isFile(join(file, name))))
    return 'In VitePress, only index.md stands for its folder.'
  return undefined
}
