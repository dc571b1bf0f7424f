import syntaxHighlight from '@11ty/eleventy-plugin-syntaxhighlight'
import katex from 'katex'
import markmoor from 'markmoor/eleventy'

export default function (eleventy) {
  eleventy.addPlugin(markmoor, { style: 'python-markdown', renderMath: katex.renderToString })

  eleventy.addPlugin(syntaxHighlight)
  eleventy.addGlobalData('layout', 'page.liquid')
  eleventy.addPassthroughCopy('pages/*.svg', { mode: 'html-relative' })
  eleventy.addPassthroughCopy({ 'node_modules/katex/dist': 'katex' })
  return { dir: { input: 'pages', output: 'dist' } }
}
