// Sphinx's `objects.inv`: four lines of text, and then a compressed line for each object.
import { join } from 'node:path'
import { deflateSync } from 'node:zlib'
import { type Anchor, fragmentOf, type SiteIndex } from '#core'
import { isPage } from '../files/paths.js'
import type { Project } from '../project/project.js'

/** An index as an inventory, by which intersphinx links to its pages, labels, terms and objects. `folder` holds its sources. */
export function inventoryOf(index: SiteIndex, project: Project, folder: string = project.root): Buffer {
  const pages = Object.entries(index.pages)
  // Sphinx puts its own address for the site in place of the site's base.
  const { base } = project.generatorOf(
    join(folder, pages.find(([path]) => isPage(path))?.[0] ?? 'index.md'),
  ).site
  const lines = new Map<string, string>()
  const add = (name: string, role: string, address: string, title: string | undefined, priority = -1) => {
    const key = `${oneLine(name)} ${role}`
    const relative = address.startsWith(base) ? address.slice(base.length) : address.replace(/^\/(?!\/)/, '')
    // A final `$` would stand for the name.
    const uri = (relative || './').replace(/\s|\$$/g, encodeURIComponent)
    if (!lines.has(key)) lines.set(key, `${key} ${priority} ${uri} ${oneLine(title ?? '') || '-'}\n`)
  }
  for (const [path, { url, title, anchors, shared }] of pages) {
    add(path.replace(/\.\w+$/, ''), 'std:doc', url, title)
    for (const { name, type, id } of (shared?.objects ?? []) as Record<'name' | 'type' | 'id', string>[])
      add(name, type, url + fragmentOf(id), undefined, type === 'py:module' ? 0 : 1)
    for (const { id, label, text, sequence } of anchors) {
      if (label === undefined) continue
      if (sequence === 'term') add(text ?? label, 'std:term', url + fragmentOf(id), undefined)
      else if (!project.hasOwnNames(join(folder, path), sequence))
        add(label, 'std:label', url + fragmentOf(id), text)
    }
  }
  // As within the site, a written id is a name only where one page has it, and no label does.
  const written = new Map<string, [string, Anchor][]>()
  for (const [, { url, anchors }] of pages) {
    for (const anchor of anchors.filter(({ custom, label }) => custom && label === undefined)) {
      const name = anchor.id.toLowerCase()
      written.set(name, [...(written.get(name) ?? []), [url, anchor]])
    }
  }
  for (const [name, [first, other]] of written)
    if (first && !other) add(name, 'std:label', first[0] + fragmentOf(first[1].id), first[1].text)

  const head = [
    'Sphinx inventory version 2',
    `Project: ${oneLine(index.pages['index.md']?.title || index.folder)}`,
    'Version: ',
    'The remainder of this file is compressed using zlib.',
  ]
    .map((line) => `# ${line}\n`)
    .join('')
  return Buffer.concat([Buffer.from(head), deflateSync([...lines.values()].join(''))])
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}
