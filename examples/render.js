// The two pipelines that `npm start` and the playground render through.
import MarkdownIt from 'markdown-it'
import footnote from 'markdown-it-footnote'
import forMarkdownIt from 'markmoor/markdown-it'
import forRemark from 'markmoor/remark'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { parseDocument } from 'yaml'

const FRONT_MATTER = /^---[ \t]*\r?\n((?:.*\r?\n)*?)---[ \t]*(?=\r?\n|$)/

/** markdown-it knows no front matter. Its line ends stay, so that messages count from the top of the file. */
function splitFrontMatter(source) {
  const [matter = '', yaml = ''] = FRONT_MATTER.exec(source) ?? []
  const document = parseDocument(yaml)
  return {
    body: matter.replace(/.+/g, '') + source.slice(matter.length),
    frontmatter: document.errors.length === 0 ? document.toJS() : undefined,
  }
}

/** Each host gives a page's HTML and Markmoor's results. `html` lets the page's own HTML through. */
export const hosts = {
  'markdown-it'(source, options, { path, html = false } = {}) {
    const { body, frontmatter } = splitFrontMatter(source)
    const env = { path, frontmatter }
    const output = new MarkdownIt({ html }).use(footnote).use(forMarkdownIt, options).render(body, env)
    return { html: output, ...env.markmoor }
  },

  remark(source, options, { path, html = false } = {}) {
    const file = unified()
      .use(remarkParse)
      .use(remarkFrontmatter)
      .use(remarkGfm)
      .use(forRemark, options)
      .use(remarkRehype, { allowDangerousHtml: html })
      .use(rehypeStringify, { allowDangerousHtml: html })
      .processSync({ value: source, path })
    return { html: String(file), ...file.data.markmoor }
  },
}
