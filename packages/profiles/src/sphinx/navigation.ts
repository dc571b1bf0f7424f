// The entries of Jupyter Book's `_toc.yml`, and of the `toc` of `myst.yml`.
import { join } from 'node:path'
import type { ConfigValue, NavigationEntry, SiteContext } from '#site/public'
import { entryAt } from '../shared/entries.js'
import type { SphinxSettings } from './settings.js'
import type { Sources } from './sources.js'

const ENDINGS = ['', '.md', '.ipynb', '.rst', '.markdown', '.tex', '.Rmd', '.py', '.myst']
const LISTS = ['parts', 'subtrees', 'chapters', 'sections', 'entries', 'items', 'children']

/** The entries of a book's table of contents. A toctree is markup, and is checked with its page. */
export function navigationOf(
  { toc }: SphinxSettings,
  sources: Sources,
  context: SiteContext,
): NavigationEntry[] {
  if (!toc) return []
  const { folder, isFile, isIgnored, readPlaced } = context
  const unlessWritten = (path: string) =>
    isIgnored(join(folder, path, '..'))
      ? { kind: 'unchecked' as const, reason: 'a script may write the file' }
      : undefined
  const byName: NavigationEntry['follow'] = (name) => {
    const file = sources.fileOf(name) ?? ENDINGS.map((ending) => join(folder, name + ending)).find(isFile)
    if (file) return { kind: 'file', file }
    return (
      unlessWritten(name) ?? { kind: 'file', file: join(folder, /\.\w+$/.test(name) ? name : `${name}.md`) }
    )
  }
  // Of a pattern, only the folders before the first wildcard are followed.
  const byPattern: NavigationEntry['follow'] = (pattern) =>
    unlessWritten(pattern) ?? {
      kind: 'folder',
      folder: join(folder, pattern.replace(/[^/]*(?:[*[{].*|$)/, '')),
    }

  const entriesIn = (item: ConfigValue): NavigationEntry[] => [
    ...['root', 'file'].flatMap((key) => entryAt(item.at(key), byName)),
    ...['glob', 'pattern'].flatMap((key) =>
      entryAt(item.at(key), /[*?[{]/.test(item.at(key).text ?? '') ? byPattern : byName),
    ),
    ...[...item.items, ...LISTS.flatMap((key) => item.at(key).items)].flatMap((each) =>
      each.isComputed ? [] : entriesIn(each),
    ),
  ]
  const top = toc.format === 'myst' ? readPlaced(toc.file).at('project', 'toc') : readPlaced(toc.file)
  return top.isComputed ? [] : entriesIn(top)
}
