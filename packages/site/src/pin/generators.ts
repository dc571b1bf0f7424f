// Which spellings of an id the generator of a page can read, as far as its own files tell.
import { dirname, join, resolve } from 'node:path'
import type { Settings } from '#core'
import { ancestors, isInside, repositoryOf } from '../files/paths.js'
import { readText } from '../files/read.js'

/** Whether a style is that of a site which Python-Markdown builds. */
export function isPython(style: Settings['style'] | undefined): boolean {
  return style === 'python-markdown' || style === 'pymdownx'
}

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

/** The Docusaurus that may build a page. Those before 3.10 read no id in a comment. */
export function docusaurusOf(file: string): { readsComments: boolean } | undefined {
  for (const folder of foldersAbove(file).flatMap((each) => [each, join(each, 'website')])) {
    const installed = textOf(join(folder, 'node_modules/@docusaurus/core/package.json')) ?? ''
    const version =
      /"version": *"(\d+)\.(\d+)/.exec(installed) ??
      /"@docusaurus\/core": *"[^\d"]*(\d+)\.(\d+)/.exec(textOf(join(folder, 'package.json')) ?? '')
    if (!version) continue
    const [major, minor] = [Number(version[1]), Number(version[2])]
    return { readsComments: major > 3 || (major === 3 && minor >= 10) }
  }
  return undefined
}

/** Docusaurus keeps `{#id}` from MDX only in a line that starts with `#`. Anywhere else it fails the build. */
export function needsEscape(line: string): boolean {
  return !line.startsWith('#')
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
