import katex from 'katex'
import * as optional from 'markmoor/features'
import type { Browser, Page } from 'playwright-core'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { hosts } from '../support/hosts.js'
import { read } from '../support/project.js'
import { violationsOn } from './accessibility.js'
import { launch } from './chromium.js'

const SAMPLE = read('examples/playground/features.md')
const SCRIPT = /```js\n(document\.addEventListener[^`]*(?:`[^`]+`[^`]*)*?)```/.exec(
  read('docs/features.md'),
)[1]
const CSS = ['packages/features/dist/style.css', 'node_modules/katex/dist/katex.css']
  .map((path) => read(path))
  .join('\n')
const ADDRESS = 'http://localhost/'
const features = Object.values(optional).map((feature) => feature())

let browser: Browser
let page: Page
beforeAll(async () => {
  browser = await launch()
})
afterEach(() => page.close())
afterAll(() => browser?.close())

const tabSet = (titles, options = '') =>
  `::::tab-set${options}\n${titles.map((title) => `:::tab[${title}]{sync=${title}}\nOf ${title}.\n:::\n`).join('')}::::\n\n`
const openTabs = () => page.locator('.markmoor-tab[open] > summary').allTextContents()
const shownPanels = () => page.locator('.markmoor-tab-panel:visible')

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

describe.each(['markdown-it 15', 'remark'])('in %s', (host) => {
  const render = hosts[host]({ features, renderMath: katex.renderToString })

  /** Shows some snippets on one page, which no server is asked for. */
  async function show(snippets, { fragment = '', ...options } = {}) {
    page = await browser.newPage({ viewport: { width: 800, height: 600 }, ...options })
    const body = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Features</title>
      <style>:root { color-scheme: light dark; color: CanvasText; background: Canvas } ${CSS}</style>
      <main>${snippets.map((snippet) => render(snippet).html).join('')}</main>`
    await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body }))
    await page.goto(ADDRESS + fragment)
  }

  test.each([true, false])('the keyboard works the tabs (scripts: %s)', async (javaScriptEnabled) => {
    await show([`# Boats\n\n${tabSet(['Oars', 'Sails', 'Engine'])}`], { javaScriptEnabled })
    for (const [keys, title] of [
      [[], 'Oars'],
      [['Tab', 'Tab', 'Enter'], 'Sails'],
      [['Tab', 'Space'], 'Engine'],
      [['Shift+Tab', 'Shift+Tab', 'Enter'], 'Oars'],
    ]) {
      await press(...keys)
      expect(await shownPanels().allInnerTexts()).toEqual([`Of ${title}.`])
      const boxes = await Promise.all((await page.locator('summary').all()).map((each) => each.boundingBox()))
      expect(new Set(boxes.map(({ y }) => y)).size).toBe(1)
      expect((await shownPanels().boundingBox()).y).toBeGreaterThanOrEqual(boxes[0].y + boxes[0].height - 1)
      if (javaScriptEnabled) expect(await violationsOn(page)).toEqual([])
    }
  })

  test.each(['a link', 'the address'])(
    '%s opens the tab that holds a heading, with no script',
    async (way) => {
      await show([SAMPLE], { javaScriptEnabled: false, fragment: way === 'a link' ? '' : '#reefing' })
      if (way === 'a link') {
        expect(await page.locator('#reefing').isVisible()).toBe(false)
        await page.getByRole('link', { name: 'reef', exact: true }).click()
      }
      await expect.poll(openTabs).toEqual(['Sails', 'Python'])
      expect(await page.locator('#reefing').isVisible()).toBe(true)
    },
  )

  test('every tab is printed, below its title', async () => {
    await show([tabSet(['Oars', 'Sails'])])
    await page.emulateMedia({ media: 'print' })
    const tops = await page
      .locator('summary, p')
      .evaluateAll((all) => all.filter((each) => each.checkVisibility()).map((each) => each.offsetTop))
    expect(tops).toHaveLength(4)
    expect(tops).toEqual([...new Set(tops)].sort((a, b) => a - b))
  })

  test('the tabs of two snippets leave one another alone', async () => {
    await show([tabSet(['Oars', 'Sails']), tabSet(['Ebb', 'Flood'])])
    await page.getByText('Flood', { exact: true }).click()
    expect(await openTabs()).toEqual(['Oars', 'Flood'])
  })

  test("the manual's script keeps a group in step, and a tab open", async () => {
    const titles = ['Oars', 'Sails']
    await show([tabSet(titles) + tabSet(titles) + tabSet(titles, '{sync-group=other}')])
    await page.addScriptTag({ content: SCRIPT })
    await press('Tab', 'Tab', 'Enter', 'Enter')
    expect(await openTabs()).toEqual(['Sails', 'Sails', 'Oars'])
    await page.locator('summary').nth(2).click()
    expect(await openTabs()).toEqual(['Oars', 'Oars', 'Oars'])
  })

  test.each([
    ['light', 800],
    ['dark', 320],
  ])('all features have no axe-core violations, and fit the page: %s, %i px', async (colorScheme, width) => {
    await show([SAMPLE], { colorScheme, viewport: { width, height: 600 } })
    expect(await violationsOn(page)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  })
})
