// Paths that name files and never reach a browser: those of includes, `doc`, `toctree`, snippets and imports.
import { existsSync, lstatSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import type { Message } from '#core'
import { FOLDER_ALIAS, PULLED_PATHS, type PulledPath } from '#profiles'
import {
  ancestors,
  findPages,
  isFolder,
  isInside,
  PAGE_EXTENSIONS,
  type Project,
  pathFrom,
  readText,
  textOf,
} from '#site'
import { type Edit, linesOf, type Move } from '../edits/changes.js'
import {
  directiveArguments,
  isLive,
  optionValues,
  roleTargets,
  type Span,
  spansOf,
  toctreeEntries,
} from '../written/markup.js'
import { notMended } from '../written/not-mended.js'
import { isNotebook } from '../written/notebook.js'
import type { Places } from '../written/places.js'
import { Regions } from '../written/regions.js'
import type { SourceFile } from '../written/survey.js'
import { movedPath } from './trial.js'

/** A path, and what may be left out at its end. */
interface FilePath extends Span, Pick<PulledPath, 'isFromTop' | 'within' | 'isModule'> {
  endings: readonly string[]
}

/** A file in which paths are looked for. */
type PathSource = Pick<SourceFile, 'file' | 'original' | 'regions' | 'pages' | 'addresses' | 'cells'>

const AS_WRITTEN = ['']
const OTHER_DOCUMENTS = ['.rst', '.ipynb']
const DOCUMENTS = ['', ...PAGE_EXTENSIONS, ...OTHER_DOCUMENTS]
/** What the star of an image such as `curve.*` may stand for. */
const FORMATS = ['.svg', '.png', '.jpg', '.jpeg', '.gif', '.webp', '.avif', '.pdf', '.eps', '.ai']
const MODULES = ['', '/index'].flatMap((index) =>
  ['', '.js', '.jsx', '.ts', '.tsx'].map((each) => index + each),
)
/** MyST's `<project:page.md>` and `[text](path:file.txt)`. */
const MYST_SCHEME = /[<(](?:project|path):([^\s#<>()]+)/dg
const RELATIVE_VALUE = /(?:: +|- +)["']?(\.\.?\/[^\s"'#]+)/dg

/** The rST documents of a project, which may name its Markdown pages. One that cannot be read is passed over. */
export function rstSources({ root, config }: Project, top: string): PathSource[] {
  return findPages(top, root, config.exclude ?? [], isRst).files.flatMap((file) => {
    if (lstatSync(file).isSymbolicLink() || textOf(file) === undefined) return []
    const original = readText(file)
    return { file, original, regions: new Regions(original.text, false), pages: [file], addresses: [] }
  })
}

function isRst(file: string): boolean {
  return file.endsWith('.rst')
}

/** The edits that keep the paths in a file naming the same files, and a message for each that none can keep. */
export function filePathEdits(
  source: PathSource,
  { project, top, site }: Places,
  move: Move,
): { edits: Edit[]; messages: Message[] } {
  const moved = (path: string) => movedPath(move, path)
  const { file, original, pages } = source
  const messages: Message[] = []
  const edits = filePaths(source).flatMap(({ start, end, endings, isFromTop, within = '', isModule }) => {
    const written = original.text.slice(start, end)
    const alias = FOLDER_ALIAS.exec(written)?.[0] ?? ''
    const path = written.slice(alias.length)
    if (isModule && !alias && !path.startsWith('.')) return []
    const isBeside = !alias && !isFromTop
    const bases = isBeside
      ? [dirname(file)]
      : pages.flatMap((page) => topsOf(project, page, path, top)).map((folder) => join(folder, within))
    // In the name of a document, Sphinx stops climbing at the site's folder.
    const reach = (base: string, name: string) =>
      endings === DOCUMENTS && isInside(site.folder, base)
        ? join(site.folder, join('/', pathFrom(site.folder, base), name))
        : join(base, name)
    const [found, ...others] = bases.flatMap((base) =>
      endings
        .flatMap((ending) => [join, reach].map((way) => ({ base, ending, target: way(base, path + ending) })))
        .filter(({ target }) => existsSync(target) && (!isFolder(target) || endings === AS_WRITTEN)),
    )
    if (!found) return []
    const stemAfter = ({ target }: typeof found) => withoutEnding(moved(target), extname(target))
    if (
      endings === FORMATS &&
      others.some((each) => each.base === found.base && stemAfter(each) !== stemAfter(found))
    ) {
      const above = linesOf(original.text.slice(0, start + 1))
      const at = { file, line: above.length, column: above.at(-1)?.length ?? 1 }
      messages.push(
        notMended(at, `"${written}.*" names an image of several formats, and not all of them would move.`),
      )
      return []
    }
    // A site that moves whole takes along the folder from which its paths count.
    const newTop = isInside(move.from, file) ? moved(found.base) : found.base
    const base = isBeside ? dirname(moved(file)) : newTop
    const target = moved(found.target)
    const stays = base === found.base && target === found.target
    if (stays || join(base, path + found.ending) === target) return []
    const way = withoutEnding(pathFrom(base, target), found.ending) || '.'
    const hasDot = !alias && (isModule || path.startsWith('./')) && !/^\.\.?(?:\/|$)/.test(way)
    return { start, end, text: alias + (hasDot ? './' : '') + way }
  })
  return { edits, messages }
}

function filePaths({ original: { text }, regions, file, addresses }: PathSource): FilePath[] {
  const files = [
    ...directiveArguments(text, regions, 'include|literalinclude|bibliography'),
    // In Markdown, these are addresses.
    ...(isRst(file)
      ? [...directiveArguments(text, regions, 'image|figure'), ...roleTargets(text, regions, 'download')]
      : []),
    ...optionValues(text, regions, 'file|load|diff|target|img-top|img-bottom|img-background'),
    ...spansOf(text, MYST_SCHEME).filter(({ start }) => isLive(regions, start)),
    ...spansOf(text, RELATIVE_VALUE).filter(({ start }) => regions.at(start) === 'front-matter'),
  ]
  const documents = [
    ...roleTargets(text, regions, '(?:std:)?doc'),
    ...optionValues(text, regions, 'link').filter((span) => !isLabelOrUrl(text, span)),
    ...toctreeEntries(text, regions),
  ]
  const pulled = PULLED_PATHS.flatMap(({ pattern, worksAnywhere, isList, ...kind }) =>
    spansOf(text, pattern)
      .filter(({ start }) => worksAnywhere || isLive(regions, start))
      .flatMap((span) => (isList ? linesIn(text, span) : span))
      .map(({ start, end }) => ({ start, end, ...kind, endings: kind.isModule ? MODULES : AS_WRITTEN })),
  )
  return [
    ...files.map(({ start, end }) => ({ start, end, endings: AS_WRITTEN })),
    ...documents.map(({ start, end }) => {
      // Of a pattern, the folders before the first wildcard are a path.
      const folder = /^([^*?]*)\/[^/]*[*?]/.exec(text.slice(start, end))?.[1]
      return folder
        ? { start, end: start + folder.length, endings: AS_WRITTEN }
        : { start, end, endings: DOCUMENTS }
    }),
    ...pulled,
    ...[...directiveArguments(text, regions, 'image|figure'), ...addresses]
      .filter(({ end }) => text.startsWith('.*', end - 2))
      .map(({ start, end }) => ({ start, end: end - 2, endings: FORMATS })),
    // In MyST, a link may name any document without its extension.
    ...addresses
      .filter(({ syntax, url }) => syntax === 'markdown' && /^[^#?]+$/.test(url))
      .map(({ start, end }) => ({ start, end, endings: OTHER_DOCUMENTS })),
  ]
}

/** A card's `link` is no document where the `link-type` beside it says so. */
function isLabelOrUrl(text: string, { start, end }: Span): boolean {
  const isOption = (line: string) => /^[\s>]*:[\w-]+:/.test(line)
  const optionsIn = (lines: string[]) =>
    lines.slice(
      0,
      [...lines, ''].findIndex((line) => !isOption(line)),
    )
  const [above, below] = [linesOf(text.slice(0, start)).reverse(), linesOf(text.slice(end)).slice(1)]
  return [...optionsIn(above), ...optionsIn(below)].some((line) => /:link-type: *(?:ref|url)/.test(line))
}

function linesIn(text: string, block: Span): Span[] {
  return spansOf(text.slice(block.start, block.end), /^[ \t]*([^\s;:][^:\r\n]*?)(?=:|[ \t]*$)/dgm).map(
    ({ start, end }) => ({ start: block.start + start, end: block.start + end }),
  )
}

/** The folders from which a path may count: where the generator has looked for it, and then those above the page. */
function topsOf(project: Project, page: string, path: string, top: string): string[] {
  const pulled = isRst(page) || isNotebook(page) ? [] : project.scan(page).pulled
  const { site, context } = project.generatorOf(page)
  const above = ancestors(dirname(page)).filter((folder) => isInside(top, folder))
  const pulledFrom = pulled.flatMap((file) => ancestors(file).filter((folder) => join(folder, path) === file))
  return [...pulledFrom, ...(site.pages ? [context.folder, ...site.pageFolders] : []), ...above.reverse()]
}

function withoutEnding(path: string, ending: string): string {
  if (ending === '') return path
  const stem = path.slice(0, path.length - extname(path).length)
  return ending.startsWith('/index') ? stem.replace(/(?:^|\/)index$/, '') : stem
}
