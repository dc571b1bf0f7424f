// Each pipeline that is measured, as a function from a page to its HTML and Markmoor's results.
import MarkdownIt from 'markdown-it'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'

/** markdown-it with some plugins, each given as the arguments of `use`. */
export function markdownIt(...plugins) {
  const md = new MarkdownIt({ html: true })
  for (const plugin of plugins) md.use(...plugin)
  return (page) => {
    const env = {}
    return { html: md.render(page, env), results: env.markmoor }
  }
}

/** remark with GFM and some plugins for each of its two trees. */
export function remark(remarkPlugins = [], rehypePlugins = []) {
  const raw = { allowDangerousHtml: true }
  const processor = unified().use(remarkParse).use(remarkGfm).use(remarkPlugins)
  processor.use(remarkRehype, raw).use(rehypePlugins).use(rehypeStringify, raw)
  return (page) => {
    const file = processor.processSync(page)
    return { html: String(file), results: file.data.markmoor }
  }
}
