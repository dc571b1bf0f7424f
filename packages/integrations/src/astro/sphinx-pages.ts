// The pages of a Sphinx project, as entries of Starlight's collection.
import { pathToFileURL } from 'node:url'
import { withNumber } from '#core'
import { parseFrontMatter, pathFrom } from '#site'
import { codeOf, withCode } from '../shared/code-blocks.js'
import type { SphinxSite } from '../shared/sphinx-site.js'
import type { LoaderContext } from './types.js'

const LOADERS = '@astrojs/starlight/loaders'
const OUR_LOADERS = '\0markmoor:starlight-loaders'
/** Vite runs the content config apart from our modules, so the two meet at a global name. */
const MEETING = 'markmoor.afterDocsLoader'

const TITLE = /<h1\b.*?<\/h1>/s

/** The id of the page with a name. */
export function slugOf(name: string): string {
  return name.replace(/\/index$/, '')
}

/** A Vite plugin by which the site's `docsLoader()` goes on to call `load`, so that the content config stays as it is. */
export function afterDocsLoader(load: (context: LoaderContext) => Promise<void>): object {
  Reflect.set(globalThis, Symbol.for(MEETING), load)
  let original = LOADERS
  return {
    name: 'markmoor:docs-loader',
    enforce: 'pre',
    async resolveId(
      this: { resolve(...args: unknown[]): Promise<{ id: string }> },
      id: string,
      from: string,
    ) {
      if (id !== LOADERS) return undefined
      original = (await this.resolve(id, from, { skipSelf: true })).id
      return OUR_LOADERS
    },
    load: (id: string) =>
      id !== OUR_LOADERS
        ? undefined
        : `import * as starlight from ${JSON.stringify(original)}
export * from ${JSON.stringify(original)}
export function docsLoader(options) {
  const loader = starlight.docsLoader(options)
  const after = globalThis[Symbol.for('${MEETING}')]
  return { ...loader, load: (context) => loader.load(context).then(() => after(context)) }
}`,
  }
}

/** Adds every page to the collection. `root` is Astro's. */
export async function addPages(sphinx: SphinxSite, root: string, context: LoaderContext): Promise<void> {
  // Astro keeps entries between builds, and one may be of a page that is gone. Only ours have no digest.
  for (const [id, { digest }] of context.store.entries()) if (!digest) context.store.delete(id)
  for (const [name, file] of sphinx.files) {
    const { html, title, anchors, frontMatter } = sphinx.page(file)
    const id = slugOf(name)
    const code = await context.renderMarkdown(codeOf(html), { fileURL: pathToFileURL(file) })
    const { description } = parseFrontMatter(frontMatter)
    const data = { title, ...(typeof description === 'string' && { description }) }
    const headings = anchors
      .filter(({ kind, level = 1 }) => kind === 'heading' && level > 1)
      .map(({ id, level, number, text = '' }) => ({ slug: id, depth: level, text: withNumber(number, text) }))
    // Below a title in the front matter, a heading of level 1 is a section.
    const first = anchors.find(({ level }) => level === 1)
    const body = title.endsWith(first?.text ?? '') ? html.replace(TITLE, idsOf) : html
    context.store.set({
      id,
      data: await context.parseData({ id, data, filePath: file }),
      filePath: pathFrom(root, file),
      rendered: { html: withCode(body, code.html), metadata: { headings } },
    })
  }
}

/** Starlight shows the title itself, so only the ids of ours stay. */
function idsOf(heading: string): string {
  return [...heading.matchAll(/\sid="[^"]*"/g)].map(([id]) => `<span${id}></span>`).join('')
}
