// Sätteri takes no new syntax. So remark reads each page first, and one that has our markup reaches Sätteri as a
// finished tree, on which the site's plugins run as usual. Any other page reaches it as text.
import { AsyncLocalStorage } from 'node:async_hooks'
import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { untouched } from './remark-plugin.js'
import type { AstroConfig, PageFile, Processor, TreeNode } from './types.js'

const load = (path: string) => import(/* @vite-ignore */ pathToFileURL(path).href)

/** Puts a remark plugin of ours in front of a site's Sätteri. */
export async function addToSatteri(
  processor: Processor,
  plugin: unknown,
  { root, markdown }: AstroConfig,
  hasAsides: boolean,
): Promise<void> {
  const { unified } = await load(resolveRemark(root))
  const directives = hasAsides ? [(await load(resolveDirectives(root))).default] : []
  const current = new AsyncLocalStorage<{ tree?: TreeNode }>()
  const keepTree = () => (tree: TreeNode, file: PageFile) => {
    const page = current.getStore()
    if (page && !untouched.has(file)) page.tree = forSatteri(tree)
    return { type: 'root', children: [] }
  }
  const { gfm, smartPunctuation = markdown.smartypants } = processor.options.features ?? {}
  const remark: Processor = unified({
    remarkPlugins: [...directives, plugin, keepTree],
    gfm: gfm !== false,
    smartypants: smartPunctuation !== false && { dashes: 'oldschool' },
  })

  processor.options.mdastPlugins?.unshift({
    name: 'markmoor',
    // The plugin's JSON tells Astro when its content cache is stale.
    plugin,
    before(root: unknown, context: { replaceNode(node: unknown, tree: TreeNode): void }) {
      const tree = current.getStore()?.tree
      if (tree) context.replaceNode(root, tree)
    },
  })
  const inTurn = <Result>(
    text: string,
    read: () => Promise<unknown>,
    render: (text: string) => Promise<Result>,
  ) =>
    current.run({}, async () => {
      await read()
      return render(current.getStore()?.tree ? '' : text)
    })

  const satteri = { ...processor }
  processor.createRenderer = async (shared) => {
    const [first, second] = await Promise.all([
      remark.createRenderer({ syntaxHighlight: false }),
      satteri.createRenderer(shared),
    ])
    return {
      render: (text, page) =>
        inTurn(
          text,
          () => first.render(text, page),
          (rest) => second.render(rest, page),
        ),
    }
  }
  processor.createMdxRenderer = async (shared, mdx) => {
    const [first, second] = await Promise.all([
      remark.createMdxRenderer({ syntaxHighlight: false }, mdx),
      satteri.createMdxRenderer(shared, mdx),
    ])
    return {
      process: (text, path, frontMatter) =>
        // The layout is Sätteri's to apply.
        inTurn(
          text,
          () => first.process(text, path, { ...frontMatter, layout: undefined }),
          (rest) => second.process(rest, path, frontMatter),
        ),
    }
  }
}

function resolveRemark(root: URL): string {
  try {
    return createRequire(root).resolve('@astrojs/markdown-remark')
  } catch (cause) {
    throw new Error(
      'markmoor: this Astro needs one more package. Run: npm install @astrojs/markdown-remark',
      { cause },
    )
  }
}

/** Starlight's own remark-directive, which reads its asides. Starlight exports nothing that `require` could resolve. */
function resolveDirectives(root: URL): string {
  const folders = createRequire(root).resolve.paths('@astrojs/starlight') ?? []
  const manifest = folders.map((each) => join(each, '@astrojs/starlight/package.json')).find(existsSync)
  return createRequire(manifest ? realpathSync(manifest) : root).resolve('remark-directive')
}

interface HastNode {
  type: string
  tagName?: string
  properties?: Record<string, unknown>
  children?: HastNode[]
  value?: string
}

/** A tree in the node types that Sätteri knows. */
function forSatteri({ children, data, ...node }: TreeNode): TreeNode {
  if (node.type === 'markmoorLiteral') return { type: 'text', value: node.value ?? '' }
  const { hChildren, estree: _, markmoor: __, ...kept } = (data ?? {}) as Record<string, unknown>
  const inner = (hChildren as HastNode[] | undefined)?.map(fromHast) ?? children?.map(forSatteri)
  return {
    ...node,
    ...(node.type === 'markmoorElement' && { type: 'paragraph' }),
    ...(inner && { children: inner }),
    ...(Object.keys(kept).length > 0 && { data: kept }),
  }
}

function fromHast({ tagName, properties = {}, children = [], value = '' }: HastNode): TreeNode {
  if (tagName === undefined) return { type: 'text', value }
  return {
    type: 'paragraph',
    data: { hName: tagName, hProperties: properties },
    children: children.map(fromHast),
  }
}
