import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import katex from 'katex'
import temml from 'temml'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { hosts } from '../support/hosts.js'
import { launch } from './chromium.js'

const { resolve } = createRequire(import.meta.url)
const FILLER = 'Filler.\n\n'.repeat(60)

const PAGE = String.raw`
See \eqref{mass} and \eqref{last}.

${FILLER}
$$E = mc^2$$ (mass)

${FILLER}
\begin{align}
a &= 1 \\
b &= 2 \nonumber \\
c &= 3 \label{last}
\end{align}

${FILLER}
`

const RENDERERS = {
  KaTeX: {
    renderMath: katex.renderToString,
    stylesheet: resolve('katex/dist/katex.css'),
    letters: '.katex-html .mathnormal',
    tags: ':is(.tag, .katex-tag) .text',
  },
  Temml: {
    renderMath: temml.renderToString,
    stylesheet: resolve('temml').replace(/temml\.\w+$/, 'Temml-Local.css'),
    letters: 'mi',
    tags: '.tml-tag',
  },
}

const middle = ({ y, height }) => y + height / 2
const right = ({ x, width }) => x + width

let browser: Awaited<ReturnType<typeof launch>>
beforeAll(async () => {
  browser = await launch()
})
afterAll(() => browser?.close())

describe.each(['markdown-it 15', 'remark'])('%s', (host) => {
  test.each(Object.entries(RENDERERS))(
    'with %s, numbers sit at the right of their rows, and a reference jumps to its equation',
    async (_name, { renderMath, stylesheet, letters, tags }) => {
      const page = await browser.newPage({ viewport: { width: 800, height: 500 } })
      const css = [stylesheet, new URL('../../packages/core/style.css', import.meta.url)].map((file) =>
        readFileSync(file, 'utf8'),
      )
      await page.setContent(
        `<!doctype html><style>${css.join('\n')}</style>${hosts[host]({ renderMath })(PAGE).html}`,
      )
      const box = (selector, hasText) => page.locator(selector, { hasText }).first().boundingBox()
      const column = await box('p', 'Filler')

      for (const [letter, selector, number] of [
        ['E', '.eqno', '(1)'],
        ['a', tags, '(2)'],
        ['c', tags, '(3)'],
      ]) {
        const row = await page.locator(letters, { hasText: letter }).last().boundingBox()
        const label = await box(selector, number)
        expect(Math.abs(middle(label) - middle(row)), number).toBeLessThan(8)
        expect(Math.abs(right(label) - right(column)), number).toBeLessThan(8)
        expect(label.x, number).toBeGreaterThan(right(row))
      }

      for (const [selector, number] of [
        ['.eqno', '(1)'],
        [tags, '(3)'],
      ]) {
        await page.getByRole('link', { name: number }).click()
        await expect.poll(async () => (await box(selector, number)).y).toBeLessThan(150)
        expect((await box(selector, number)).y).toBeGreaterThanOrEqual(0)
      }
      await page.close()
    },
  )
})
