import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import markmoor from 'markmoor/remark'
import rehypeHighlight from 'rehype-highlight'
import rehypeKatex from 'rehype-katex'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'

const processor = unified()
  .use(remarkParse)
  .use(remarkFrontmatter)
  .use(remarkGfm)
  .use(markmoor, { style: 'python-markdown', permalink: 'after' })
  .use(remarkRehype)
  .use(rehypeKatex)
  .use(rehypeHighlight)
  .use(rehypeStringify)

cpSync('pages', 'dist', { recursive: true, filter: (path) => !path.endsWith('.md') })
cpSync(new URL(import.meta.resolve('markmoor/style.css')), 'dist/style.css')
cpSync('node_modules/katex/dist', 'dist/katex', { recursive: true })

for (const name of readdirSync('pages').filter((name) => name.endsWith('.md'))) {
  const path = `pages/${name}`
  const file = await processor.process({ path, value: readFileSync(path) })
  for (const message of file.messages) console.warn(String(message))

  const head = `<!doctype html><meta charset="utf-8">
<link rel="stylesheet" href="style.css"><link rel="stylesheet" href="katex/katex.min.css">`
  writeFileSync(`dist/${name.replace(/md$/, 'html')}`, `${head}<main>${file}</main>`)
}
