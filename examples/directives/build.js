// Prints page.md as HTML: `node examples/directives/build.js`. The same options work in remark.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import MarkdownIt from 'markdown-it'
import markmoor from 'markmoor/markdown-it'
import { fileReader } from 'markmoor/site'
import { releases } from './releases.js'
import { run } from './run.js'
import { tryIt } from './try-it.js'

const md = new MarkdownIt().use(markmoor, {
  directives: { 'try-it': tryIt, releases, run },
  readFile: fileReader(fileURLToPath(new URL('.', import.meta.url))),
})

const env = { path: fileURLToPath(new URL('page.md', import.meta.url)) }
console.log(md.render(readFileSync(env.path, 'utf8'), env))
for (const { file, line, message } of env.markmoor.messages) console.error(`${file}:${line}: ${message}`)
