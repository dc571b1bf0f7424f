import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import syntaxHighlight from '@11ty/eleventy-plugin-syntaxhighlight'
import katex from 'katex'
import markmoor from 'markmoor/markdown-it'

const stylesheet = relative('.', fileURLToPath(import.meta.resolve('markmoor/style.css')))
const options = { style: 'python-markdown', renderMath: katex.renderToString }

export default function (eleventy) {
  eleventy.amendLibrary('md', (md) => md.use(markmoor, options))

  eleventy.addPlugin(syntaxHighlight)
  eleventy.addGlobalData('layout', 'page.liquid')
  eleventy.addPassthroughCopy('pages/*.svg', { mode: 'html-relative' })
  eleventy.addPassthroughCopy({ [stylesheet]: 'style.css', 'node_modules/katex/dist': 'katex' })
  return { dir: { input: 'pages', output: 'dist' } }
}
