// The pipelines that `ids` is tested in. Each gives `(source, { path, ...pageOptions }) => ({ html, headings })`.
import MarkdownIt15 from 'markdown-it'
import MarkdownIt14 from 'markdown-it-14'
import footnote from 'markdown-it-footnote'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import forMarkdownIt from '../src/markdown-it.js'
import forRehype from '../src/rehype.js'
import forRemark from '../src/remark.js'

const markdownIt = (MarkdownIt) => (options) => {
  const md = new MarkdownIt({ html: true }).use(footnote).use(forMarkdownIt, options)
  return (source, { path, ...markmoor } = {}) => {
    const env = { path, markmoor }
    return { html: md.render(source, env), headings: env.markmoor.headings }
  }
}

const raw = { allowDangerousHtml: true }

const inUnified = (pluginsFor) => (options) => {
  const processor = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(pluginsFor(options))
    .use(rehypeStringify, raw)
  return (value, { path, ...markmoor } = {}) => {
    const file = processor.processSync({ value, path, data: { markmoor } })
    return { html: String(file), headings: file.data.markmoor.headings }
  }
}

export const hosts = {
  'markdown-it 15': markdownIt(MarkdownIt15),
  'markdown-it 14': markdownIt(MarkdownIt14),
  remark: inUnified((options) => [
    [forRemark, options],
    [remarkRehype, raw],
  ]),
  rehype: inUnified((options) => [
    [remarkRehype, raw],
    [forRehype, options],
  ]),
  'rehype after rehype-raw': inUnified((options) => [[remarkRehype, raw], rehypeRaw, [forRehype, options]]),
}
