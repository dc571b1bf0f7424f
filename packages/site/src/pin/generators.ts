// Which spellings of an id the generator of a page can read, as far as its own files tell.
import { dirname, join, resolve } from 'node:path'
import { ancestors, isInside, repositoryOf } from '../files/paths.js'
import { readText } from '../files/read.js'

/** Whether a page is built by a MkDocs without `attr_list`, which shows braces as words. */
export function lacksAttrList(file: string): boolean {
  return foldersAbove(file).some((folder) => {
    const config = textOf(join(folder, 'mkdocs.yml')) ?? textOf(join(folder, 'mkdocs.yaml'))
    if (config === undefined) return false
    const docs = /^docs_dir: *["']?([^\s"']+)/m.exec(config)?.[1] ?? 'docs'
    // `extra` holds `attr_list`, and an inherited config may.
    const mayHaveIt = /^INHERIT:|^[^#\n]*(?:\battr_list\b|(?:- +|[[,.] *)extra\b(?![./-]))/m.test(config)
    return !mayHaveIt && isInside(resolve(folder, docs), file)
  })
}

/** Whether a page may be built by a Docusaurus before 3.10, which reads no id in a comment. */
export function hasOldDocusaurus(file: string): boolean {
  const sites = foldersAbove(file).flatMap((folder) => [folder, join(folder, 'website')])
  return sites.some((folder) => {
    const [, major, minor] =
      /"version": *"(\d+)\.(\d+)/.exec(
        textOf(join(folder, 'node_modules/@docusaurus/core/package.json')) ?? '',
      ) ??
      /"@docusaurus\/core": *"[^\d"]*(\d+)\.(\d+)/.exec(textOf(join(folder, 'package.json')) ?? '') ??
      []
    return Number(major) < 3 || (Number(major) === 3 && Number(minor) < 10)
  })
}

function foldersAbove(file: string): string[] {
  const top = repositoryOf(dirname(file))
  return ancestors(dirname(file)).filter((folder) => top === undefined || isInside(top, folder))
}

function textOf(file: string): string | undefined {
  try {
    return readText(file).text
  } catch {
    return undefined
  }
}
