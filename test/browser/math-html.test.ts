import { buildSync } from 'esbuild'
import katex from 'katex'
import rehypeStringify from 'rehype-stringify'
import temml from 'temml'
import { unified } from 'unified'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { parseHtml } from '../../packages/remark/src/parse-html.js'
import { root } from '../support/project.js'
import { launch } from './chromium.js'

const TEX = String.raw`\sqrt{a \over b} < \cancel{c} \overrightarrow{xy} \begin{matrix} 1 & \text{"2"} \end{matrix}`

let browser: Awaited<ReturnType<typeof launch>>
beforeAll(async () => {
  browser = await launch()
})
afterAll(() => browser?.close())

const htmlOf = (children) => unified().use(rehypeStringify).stringify({ type: 'root', children })

test.each([
  ['KaTeX', katex.renderToString(TEX, { displayMode: true })],
  ['Temml', temml.renderToString(TEX, { displayMode: true })],
  [
    'an image renderer',
    '<img src="data:," alt="a &lt; b" hidden class=" x  y "> <svg viewBox="0 0 1 1"><use xlink:href="#a"/></svg>',
  ],
])("in a browser, remark gets the same tree from %s's HTML as in Node", async (_name, html) => {
  const { outputFiles } = buildSync({
    entryPoints: ['packages/remark/dist/parse-html.js'],
    absWorkingDir: root,
    bundle: true,
    globalName: 'dom',
    write: false,
  })
  const page = await browser.newPage()
  await page.addScriptTag({ content: outputFiles[0].text })
  const nodes = await page.evaluate((source) => dom.parseHtml(source), html)
  expect(htmlOf(nodes)).toBe(htmlOf(parseHtml(html)))
})
