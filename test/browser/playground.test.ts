import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Browser, Page } from 'playwright-core'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { read, root } from '../support/project.js'
import { violationsOn } from './accessibility.js'
import { launch } from './chromium.js'

let server: ChildProcess
let url: string | undefined
let browser: Browser
let page: Page
let errors: string[]

beforeAll(async () => {
  server = spawn(process.execPath, ['examples/playground/serve.mjs'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])
  url = /http:\S+/.exec(String(line))?.[0]
  if (!url) throw new Error('The playground did not start.')
  browser = await launch()
})

afterAll(async () => {
  server.kill()
  await browser?.close()
})

const texts = (selector) => page.locator(selector).allTextContents()
const choose = (name, value) => page.selectOption(`[name=${name}]`, value)
const type = (source) => page.getByLabel('Markdown', { exact: true }).fill(source)

/** Clicks a link, and expects the browser to scroll to the element with that id. */
async function follow(link, id) {
  const target = page.locator(`[id="${id}"]`)
  await link.click()
  await expect.poll(() => page.evaluate(() => document.querySelector(':target')?.id)).toBe(id)
  const [{ y }, pane] = [await target.boundingBox(), await page.locator('.page').boundingBox()]
  expect(y).toBeGreaterThanOrEqual(pane.y - 1)
  expect(y).toBeLessThan(pane.y + pane.height)
}

describe.each(['markdown-it', 'remark'])('in %s', (host) => {
  beforeEach(async () => {
    errors = []
    page = await browser.newPage({ viewport: { width: 1200, height: 700 } })
    page.on('pageerror', (error) => errors.push(error.message))
    await page.goto(url)
    await choose('host', host)
  })

  afterEach(async () => {
    await page.close()
    expect(errors).toEqual([])
  })

  test('shows the sample, its ids and its message', async () => {
    expect(await texts('.page h1')).toEqual(['Tomato soup #'])
    expect(await page.locator('.page .katex-display').count()).toBe(1)
    expect(await texts('.ids a')).toEqual(expect.arrayContaining(['salt--pepper', 'timing', 'equation-salt']))
    expect(await texts('.messages small')).toEqual(['broken-link'])
  })

  test('renders through the host that is chosen', async () => {
    await type('~~gone~~')
    expect(await texts(host === 'remark' ? '.page del' : '.page s')).toEqual(['gone'])
  })

  test('follows what is typed, and the style', async () => {
    await choose('alias', '')
    await type('# 2 Größen\n\n# 2 Größen')
    expect(await texts('.ids a')).toEqual(['2-größen', '2-größen-1'])
    await choose('style', 'sphinx')
    expect(await texts('.ids a')).toEqual(['groszen', 'id1'])
    expect(await texts('.messages li')).toEqual([])
  })

  test('selects the line of a message', async () => {
    await type('One\n\nTwo {strke}`x`\n\nThree')
    await page.getByRole('button', { name: '3:5' }).click()
    const selected = await page
      .locator('textarea')
      .evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd))
    expect(selected).toBe('Two {strke}`x`')
  })

  test('follows a permalink, an alias and an equation reference', async () => {
    const filler = 'Text.\n\n'.repeat(40)
    const parts = ['[Old link](#salt-pepper) {eq}`far`', '## Salt & pepper', '$$x$$ (far)', '## Größe', '']
    await type(parts.join(`\n\n${filler}`))
    await follow(page.getByRole('link', { name: 'Old link' }), 'salt-pepper')
    await follow(page.getByRole('link', { name: '(1)' }).first(), 'equation-far')
    await follow(page.getByRole('link', { name: 'Permalink to Größe' }), 'größe')
  })

  test('keeps typed HTML and script addresses out of the page', async () => {
    await type('<img src="data:," onerror="throw 1">\n\n[a](javascript:void(0))')
    expect(await page.locator('.page img, .page [href^="javascript"]').count()).toBe(0)
  })

  test('shows the optional features, with no message and no axe-core violation in the dark', async () => {
    await page.emulateMedia({ colorScheme: 'dark' })
    await choose('sample', 'Optional features')
    await follow(page.getByRole('link', { name: 'reef', exact: true }), 'reefing')
    expect(await texts('.page .solution > summary')).toEqual(['Solution to Exercise 1 (Slack water)'])
    expect([await texts('.messages li'), await violationsOn(page)]).toEqual([[], []])
  })

  test('has no axe-core violations', async () => {
    expect(await violationsOn(page)).toEqual([])
    await type(read('examples/showcase.md'))
    expect(await violationsOn(page)).toEqual([])
  })
})
