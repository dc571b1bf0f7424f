import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { root } from '../support/project.js'
import { launch } from './chromium.js'

const APP = `import MarkdownIt from 'markdown-it'
import stringify from 'rehype-stringify'
import parse from 'remark-parse'
import toHast from 'remark-rehype'
import { unified } from 'unified'
import forMarkdownIt from './packages/ids/dist/markdown-it.js'
import forRehype from './packages/ids/dist/rehype.js'
import forRemark from './packages/ids/dist/remark.js'

const page = '# Größe 100%'
const options = (style) => ({ style, permalink: true })
document.body.innerHTML = [
  new MarkdownIt().use(forMarkdownIt, options('markdown-it-anchor')).render(page),
  unified().use([parse, [forRemark, options('github-slugger')], toHast, stringify]).processSync(page),
  unified().use([parse, toHast, [forRehype, options('python-markdown')], stringify]).processSync(page),
].join('')`

test('each ids plugin runs in a browser, and its permalink arrives', async () => {
  const stdin = { contents: APP, resolveDir: root }
  const { outputFiles } = await build({ stdin, tsconfigRaw: {}, bundle: true, write: false })
  const browser = await launch()
  try {
    const page = await browser.newPage()
    await page.addScriptTag({ content: outputFiles[0].text })
    const reached = []
    for (const link of await page.locator('.header-anchor').all()) {
      await link.click()
      reached.push(await page.locator(':target').getAttribute('id'))
    }
    expect(reached).toEqual(['gr%C3%B6%C3%9Fe-100%25', 'größe-100', 'groe-100'])
  } finally {
    await browser.close()
  }
})
