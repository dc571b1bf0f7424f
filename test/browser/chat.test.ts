import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launch } from './chromium.js'
import { serveExample } from './example-server.js'

let server: Awaited<ReturnType<typeof serveExample>>
let browser: Browser
let page: Page
const errors: string[] = []

/** Runs in the page, and notes what is wrong with each state that it passes through. */
function watchStates() {
  const seen = { states: 0, faults: [] as string[] }
  Object.assign(window, { seen })
  new MutationObserver(() => {
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id)
    const marker = /:::|\$\$|```|\\[[(]|\[!/.exec(document.querySelector('main')?.textContent ?? '')
    seen.states++
    if (marker) seen.faults.push(marker[0])
    if (new Set(ids).size < ids.length) seen.faults.push('an id is repeated')
    if (document.querySelector('article h1, .math-error')) seen.faults.push('a false heading or an error')
  }).observe(document, { childList: true, subtree: true })
}

beforeAll(async () => {
  server = await serveExample('chat')
  browser = await launch()
  page = await browser.newPage()
  page.on('pageerror', ({ message }) => errors.push(message))
  await page.addInitScript(watchStates)
  await page.goto(server.url)
  await page.locator('article[aria-busy=false]').nth(1).waitFor({ timeout: 0 })
})

afterAll(async () => {
  server?.stop()
  await browser?.close()
})

test('no state of the stream shows a marker or repeats an id', async () => {
  const { states, faults } = await page.evaluate<{ states: number; faults: string[] }>('seen')
  expect([faults, errors]).toEqual([[], []])
  expect(states).toBeGreaterThan(400)
})

test.each([0, 1])(
  'answer %i has math, alerts and footnotes, and each of its links arrives in it',
  async (index) => {
    const answer = page.locator('article').nth(index)
    for (const part of ['.katex-display', '.eqno', 'aside.admonition', '.footnotes li'])
      expect(await answer.locator(part).first().isVisible(), part).toBe(true)
    const links = await answer.locator('a').all()
    expect(links.length).toBeGreaterThan(4)
    for (const link of links) {
      await link.click()
      expect(`#${await answer.locator(':target').getAttribute('id')}`).toBe(await link.getAttribute('href'))
    }
  },
)
