// The pipelines that tests render through, and the means to look at what comes out.
import { fromHtml } from 'hast-util-from-html'
import { selectAll } from 'hast-util-select'
import { toString as textOf } from 'hast-util-to-string'
import MarkdownIt15 from 'markdown-it'
import MarkdownIt14 from 'markdown-it-14'
import { full as emoji } from 'markdown-it-emoji'
import footnote from 'markdown-it-footnote'
import * as markdownItExports from 'markmoor/markdown-it'
import * as remarkExports from 'markmoor/remark'
import rehypeStringify from 'rehype-stringify'
import remarkGemoji from 'remark-gemoji'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkSmartypants from 'remark-smartypants'
import { unified } from 'unified'

const forMarkdownIt = { ...markdownItExports }
const forRemark = { ...remarkExports }

const markdownIt =
  (MarkdownIt) =>
  (options, { html = true, typographer = false, emoji: hasEmoji = false, plugins = ['default'] } = {}) => {
    const md = new MarkdownIt({ html, typographer }).use(footnote)
    if (hasEmoji) md.use(emoji)
    if (options) for (const name of plugins) md.use(forMarkdownIt[name], options)
    return (source, path) => {
      const env = { path }
      const output = md.render(source, env)
      return { ...env.markmoor, html: output }
    }
  }

function remark(
  options,
  { html = true, typographer = false, emoji: hasEmoji = false, plugins = ['default'] } = {},
) {
  const processor = unified().use(remarkParse).use(remarkGfm)
  if (typographer) processor.use(remarkSmartypants)
  if (hasEmoji) processor.use(remarkGemoji)
  if (options) for (const name of plugins) processor.use(forRemark[name], options)
  processor.use(remarkRehype, { allowDangerousHtml: html }).use(rehypeStringify, { allowDangerousHtml: html })
  return (source, path) => {
    const file = processor.processSync({ value: source, path })
    return { ...file.data.markmoor, html: String(file) }
  }
}

/**
 * Each host takes Markmoor's options (`null` for the bare host) and its own (`html`, `typographer`, `emoji`,
 * and `plugins`, the names of the exports to use). It gives `(source, path) => ({ html, ...results })`.
 */
export const hosts = {
  'markdown-it 15': markdownIt(MarkdownIt15),
  'markdown-it 14': markdownIt(MarkdownIt14),
  remark,
}

const squeeze = (text) => text.replace(/\s+/g, ' ').trim()

/** `selector` gives the text of each match, and `selector @name` that hast property of each. */
export function pick(html, query) {
  const [selector, property] = query.split(' @')
  return selectAll(selector, fromHtml(html)).map((node) =>
    property ? node.properties[property] : squeeze(textOf(node)),
  )
}

/** HTML as a tree, without the differences that a reader cannot see. */
export function shape(html) {
  const visit = (node) => {
    if (node.type === 'text') return squeeze(node.value)
    const children = (node.children ?? []).map(visit).filter((child) => child !== '')
    return [node.tagName ?? node.type, node.properties ?? {}, ...children]
  }
  return visit(fromHtml(html, { fragment: true }))
}

/** A `readFile` that serves some texts by path. */
export const serve = (files) => (path) => {
  if (!Object.hasOwn(files, path)) throw new Error('no such file')
  return files[path]
}

/** Messages as `code line:column`. */
export const brief = (messages) => messages.map(({ code, line, column }) => `${code} ${line}:${column}`)
