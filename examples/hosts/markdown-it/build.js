import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import hljs from 'highlight.js'
import MarkdownIt from 'markdown-it'
import markmoor from 'markmoor/markdown-it'
import { parse } from 'yaml'

const highlight = (code, language) =>
  hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : ''

const md = new MarkdownIt({ highlight }).use(markmoor, { style: 'python-markdown', permalink: 'after' })

cpSync('pages', 'dist', { recursive: true, filter: (path) => !path.endsWith('.md') })
cpSync(new URL(import.meta.resolve('markmoor/style.css')), 'dist/style.css')

for (const name of readdirSync('pages').filter((name) => name.endsWith('.md'))) {
  const path = `pages/${name}`
  const source = readFileSync(path, 'utf8')
  const [matter = '', yaml = ''] = /^---\r?\n(.*?)^---$/ms.exec(source.startsWith('---') ? source : '') ?? []

  const env = { path, frontmatter: parse(yaml) }
  // The front matter's line ends stay, so that messages count lines from the top of the file.
  const html = md.render(matter.replace(/.+/g, '') + source.slice(matter.length), env)
  for (const { file, line, message } of env.markmoor.messages) console.warn(`${file}:${line} ${message}`)

  const head = '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="style.css">'
  writeFileSync(`dist/${name.replace(/md$/, 'html')}`, `${head}<main>${html}</main>`)
}
