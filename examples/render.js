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
import { parseDocument, visit } from 'yaml'

const FRONT_MATTER = /^---[ \t]*\r?\n((?:.*\r?\n)*?)---[ \t]*(?=\r?\n|$)/

/** Where YAML went wrong. An alias that names nothing, as in `title: *Soup*`, is found late and has no place. */
function offsetOfFault(document) {
  let offset = document.errors[0]?.pos[0]
  visit(document, {
    Alias(_, alias) {
      if (!alias.resolve(document)) offset ??= alias.range[0]
    },
  })
  return offset ?? 0
}

/** A page's front matter, or a message on what is wrong with it. */
function readFrontMatter(source, file) {
  const [, yaml = ''] = FRONT_MATTER.exec(source) ?? []
  const document = parseDocument(yaml, { prettyErrors: false })
  try {
    if (document.errors[0]) throw document.errors[0]
    return { frontmatter: document.toJS(), faults: [] }
  } catch (error) {
    const lines = yaml.slice(0, offsetOfFault(document)).split('\n')
    const place = { file, line: lines.length + 1, column: lines.at(-1).length + 1 }
    const message = `The front matter is not valid YAML, and is left out. ${error.message}`
    return { faults: [{ code: 'invalid-front-matter', severity: 'warning', message, ...place }] }
  }
}

/** markdown-it knows no front matter. Its line ends stay, so that messages count from the top of the file. */
const withoutFrontMatter = (source) => source.replace(FRONT_MATTER, (matter) => matter.replace(/.+/g, ''))

const withFaults = (results, faults) => ({ ...results, messages: [...faults, ...results.messages] })

/** Each host gives a page's HTML and Markmoor's results. `html` lets the page's own HTML through. */
export const hosts = {
  'markdown-it'(source, options, { path, html = false } = {}) {
    const { frontmatter, faults } = readFrontMatter(source, path)
    const env = { path, frontmatter }
    const output = new MarkdownIt({ html })
      .use(footnote)
      .use(forMarkdownIt, options)
      .render(withoutFrontMatter(source), env)
    return { html: output, ...withFaults(env.markmoor, faults) }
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
    return { html: String(file), ...withFaults(file.data.markmoor, readFrontMatter(source, path).faults) }
  },
}
