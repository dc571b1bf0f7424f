import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Browser, Page } from 'playwright-core'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { root, run, writeFiles } from '../support/project.js'
import { launch } from './chromium.js'

const CHAPTERS = Array.from({ length: 50 }, (_, index) => `c${index}`)
const LONG = 'abcdefghijklmnopqrstuvwxyz'.repeat(3)
const BOOK = {
  'conf.py':
    'extensions = ["myst_parser"]\nroot_doc = "start"\nmyst_enable_extensions = ["dollarmath", "colon_fence"]',
  'start.md': `# Tides\n\n\`\`\`{toctree}\n${CHAPTERS.join('\n')}\nwide\n\`\`\`\n\n\`\`\`{toctree}\nmore\n\`\`\``,
  ...Object.fromEntries(CHAPTERS.map((name) => [`${name}.md`, `# Chapter ${name}`])),
  'wide.md': [
    '# Wide',
    `$$${LONG}$$ (long)`,
    '$$a$$',
    `$$${LONG} \\tag{9}$$`,
    `In a line: $\\frac{${LONG}}{2}$.`,
    `| ${LONG} |\n| - |\n| a |`,
    `https://example.org/${LONG}`,
    '(ebb)=\n## Ebb',
    '(words)=\nSome words.',
    '{eq}`long` {ref}`ebb` {ref}`the words <words>`',
  ].join('\n\n'),
  'more.md':
    '# More\n\n![Moon](moon.*)\n\n::::{tab-set}\n:::{tab-item} Oars\nRow.\n:::\n:::{tab-item} Sails\nSail.\n:::\n::::',
  'moon.eps': '',
  'moon.pdf': '',
  'moon.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"/>',
}

const folder = mkdtempSync(join(tmpdir(), 'markmoor-preview-'))
let browser: Browser
let page: Page
beforeAll(async () => {
  writeFiles(join(folder, 'docs'), BOOK)
  const command = join(root, 'packages/cli/dist/markmoor.js')
  await run(folder, [process.execPath, command, 'render', 'docs', '--out', 'out'])
  browser = await launch()
})
afterEach(() => page.close())
afterAll(async () => {
  await browser?.close()
  rmSync(folder, { recursive: true })
})

async function open(name, width = 1280) {
  page = await browser.newPage({ viewport: { width, height: 600 } })
  await page.goto(pathToFileURL(join(folder, 'out', `${name}.html`)).href)
}
const styleOf = (locator, name) => locator.evaluate((each, name) => getComputedStyle(each)[name], name)
const isCurrentInView = async () => {
  const box = await page.locator('[aria-current]').boundingBox()
  return box !== null && box.y >= 0 && box.y + box.height <= 600
}

test('the front page is the root page, and each contents list has a name of its own', async () => {
  await open('index')
  expect(await page.locator('h1').textContent()).toBe('Tides')
  const names = await page.locator('nav').evaluateAll((all) => all.map((each) => each.ariaLabel))
  expect(names).toEqual(['Book', 'Contents', 'Contents 2', 'Previous and next'])
})

test('the sidebar shows a late chapter, and the first key press can skip it', async () => {
  await open('wide')
  expect(await isCurrentInView()).toBe(true)
  for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key)
  expect(await page.locator('main :focus').count()).toBe(1)
})

test('on a phone, the contents open from anywhere in a page', async () => {
  await open('wide', 390)
  await page.setViewportSize({ width: 390, height: 300 })
  await page.evaluate(() => scrollTo(0, 9999))
  const button = page.getByRole('button', { name: 'Contents' })
  expect((await button.boundingBox()).y).toBe(0)
  expect(await isCurrentInView()).toBe(false)
  await button.click()
  await expect.poll(isCurrentInView).toBe(true)
})

test('on a phone, what is too wide scrolls by itself, and only that has a shade', async () => {
  await open('wide', 390)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
  const blocks = await page.locator('.math > :has(.katex-display), p:has(.katex), table').all()
  const shades = () => Promise.all(blocks.map(async (each) => (await styleOf(each, 'boxShadow')) !== 'none'))
  await expect.poll(shades).toEqual([true, false, true, true, true])
})

test.each([
  [0, 'div.math'],
  [1, 'h2'],
  [2, 'p:has-text("Some words")'],
])('link %i highlights what it lands on', async (index, selector) => {
  await open('wide')
  const landing = page.locator(selector).first()
  expect(await styleOf(landing, 'outlineStyle')).toBe('none')
  await page.locator('main > p:last-child a').nth(index).click()
  expect(await styleOf(landing, 'outlineStyle')).toBe('solid')
})

test('Enter opens a tab, and does not close it', async () => {
  await open('more')
  for (const _ of [1, 2]) {
    await page.getByText('Sails').press('Enter')
    expect(await page.locator('[open] > summary').allTextContents()).toEqual(['Sails'])
  }
})

test('of the files that image.* fits, one is shown that a browser can', async () => {
  await open('more')
  expect(await page.locator('img').evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(20)
})
