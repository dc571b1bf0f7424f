import * as features from 'markmoor/features'
import type { Browser, Page } from 'playwright-core'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { read } from '../support/project.js'
import { violationsOn } from './accessibility.js'
import { launch } from './chromium.js'
import { serveExample } from './example-server.js'

let server: Awaited<ReturnType<typeof serveExample>>
let url: string
let browser: Browser
let page: Page
let errors: string[]

beforeAll(async () => {
  server = await serveExample('playground')
  url = server.url
  browser = await launch()
})

afterAll(async () => {
  server.stop()
  await browser?.close()
})

const texts = (selector) => page.locator(selector).allTextContents()
const choose = (name, value) => page.selectOption(`[name=${name}]`, value)
/** Puts text in as a paste does. With `fill`, Chromium has the page rendered once for each line. */
const type = (source) =>
  page.getByLabel('Markdown', { exact: true }).evaluate((field, text) => {
    field.focus()
    field.value = text
    field.dispatchEvent(new InputEvent('input', { bubbles: true }))
  }, source)

/** Clicks a link, and expects the browser to scroll to the element with that id. */
async function follow(link, id) {
  const target = page.locator(`[id="${id}"]`)
  await link.click()
  await expect.poll(() => page.evaluate(() => document.querySelector(':target')?.id)).toBe(id)
  const [{ y }, pane] = [await target.boundingBox(), await page.locator('.page').boundingBox()]
  expect(y).toBeGreaterThanOrEqual(pane.y - 1)
  expect(y).toBeLessThan(pane.y + pane.height)
}

const sourceIn = (tab = page) => tab.getByLabel('Markdown', { exact: true }).inputValue()
const press = (name) => page.getByRole('button', { name }).click()

/** Opens an address in a new browser profile, with nothing stored. */
async function openFresh(address) {
  const context = await browser.newContext({ viewport: { width: 1200, height: 700 } })
  const tab = await context.newPage()
  context.on('weberror', (error) => errors.push(error.error().message))
  await tab.goto(address)
  return tab
}

beforeEach(async () => {
  errors = []
  page = await openFresh(url)
})

afterEach(async () => {
  for (const context of browser.contexts()) await context.close()
  expect(errors).toEqual([])
})

describe.each(['markdown-it', 'remark'])('in %s', (host) => {
  beforeEach(() => choose('host', host))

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

  test('a click on the words of a message selects its line, and scrolls to it past lines that wrap', async () => {
    const filler = `${'Many words. '.repeat(40)}\n\n`.repeat(30)
    await type(`${filler}Two {strke}\`x\`\n\n${filler}`)
    await page.getByText('Unknown role').click()
    const { selected, middle } = await page.locator('textarea').evaluate((area) => ({
      selected: area.value.slice(area.selectionStart, area.selectionEnd),
      middle: (area.scrollTop + area.clientHeight / 2) / area.scrollHeight,
    }))
    expect(selected).toBe('Two {strke}`x`')
    expect(middle).toBeCloseTo(0.5, 2)
  })

  test.each([
    ['a: 1\ntitle: *Gazpacho*', '3:8'],
    ['a: 1\na: 2', '3:1'],
  ])('reports the front matter %j, and goes on rendering', async (yaml, place) => {
    await type(`---\n${yaml}\n---\n# Cold soup`)
    expect(await texts('.page h1')).toEqual(['Cold soup #'])
    expect([await texts('.messages b'), await texts('.messages small')]).toEqual([
      [place],
      ['invalid-front-matter'],
    ])
  })

  test.each([
    ['dollars', '$x$', '.katex'],
    ['brackets', '\\(x\\)', '.katex'],
    ['alerts', '> [!NOTE]\n> Ebb.', 'aside'],
  ])('has a switch for %s', async (name, source, selector) => {
    await type(source)
    expect(await page.locator(`.page ${selector}`).count()).toBe(1)
    await page.getByRole('checkbox', { name }).uncheck()
    expect(await page.locator(`.page ${selector}`).count()).toBe(0)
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

test('on a narrow screen, a click on a message brings the source into view', async () => {
  await page.setViewportSize({ width: 390, height: 700 })
  await type(`{strke}\`x\`${'\n\nText.'.repeat(60)}`)
  await page.getByText('Unknown role').click()
  expect((await page.locator('textarea').boundingBox()).y).toBeGreaterThan(-1)
})

test('has a switch for each optional feature', async () => {
  const names = await texts('[name=features] label')
  expect(names.map((name) => name.trim()).sort()).toEqual(Object.keys(features).sort())
})

describe('typed text', () => {
  test('is kept when a sample is chosen, and when that is typed over too', async () => {
    await type('# First')
    await choose('sample', 'Basics')
    expect(await sourceIn()).toBe(read('examples/playground/sample.md'))
    await type('# Second')
    await choose('sample', { label: 'Draft 1: First' })
    expect(await sourceIn()).toBe('# First')
    await choose('sample', { label: 'Draft 2: Second' })
    expect(await texts('.page h1')).toEqual(['Second #'])
  })

  test('comes back with its settings after a reload, and after Back', async () => {
    await choose('style', 'sphinx')
    await type('# 2 Größen')
    await page.locator('.ids a').first().click()
    const away = () => page.goto(`${url}layout.css`)
    for (const step of [() => page.reload(), () => page.goBack(), () => away().then(() => page.goBack())]) {
      await step()
      expect([await sourceIn(), await page.locator('.page h1').getAttribute('id')]).toEqual([
        '# 2 Größen',
        'groszen',
      ])
    }
  })

  test('is kept in two tabs that edit one draft', async () => {
    await type('# Both')
    const other = await page.context().newPage()
    await other.goto(url)
    await other.getByLabel('Markdown', { exact: true }).fill('# Right')
    await expect.poll(() => page.evaluate(() => Object.values(localStorage))).toContain('# Right')
    await type('# Left')
    for (const tab of [page, other]) await tab.reload()
    expect([await sourceIn(page), await sourceIn(other)]).toEqual(['# Left', '# Right'])
  })

  test('goes only when its deletion is confirmed', async () => {
    await type('# Mine')
    page.once('dialog', (dialog) => dialog.dismiss())
    await press('Delete draft')
    expect(await sourceIn()).toBe('# Mine')
    page.once('dialog', (dialog) => dialog.accept())
    await press('Delete draft')
    expect(await texts('[name=sample] option')).toEqual(['Basics', 'Optional features'])
  })

  test('stays in the tab, with a warning, when the storage is full', async () => {
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError')
      }
    })
    await type('# Mine')
    await choose('sample', 'Basics')
    await choose('sample', { label: 'Draft 1: Mine' })
    expect(await sourceIn()).toBe('# Mine')
    expect(await texts('[role=status]')).toEqual([expect.stringContaining('Copy it')])
  })
})

describe('a shared link', () => {
  const TEXT = '# Größe 🍅 & 100%\n\n$x$'

  async function shareLink() {
    await choose('host', 'remark')
    await page.getByRole('checkbox', { name: 'dollars' }).uncheck()
    await type(TEXT)
    await press('Share a link')
    return page.getByLabel('Link to this page').inputValue()
  }

  test('brings the text and the settings to another browser', async () => {
    page = await openFresh(await shareLink())
    expect([await sourceIn(), await page.locator('[name=host]').inputValue()]).toEqual([TEXT, 'remark'])
    expect(await texts('.page p')).toEqual(['$x$'])
  })

  test("leaves the reader's own draft, and later edits outlive a reload", async () => {
    const link = await shareLink()
    page = await openFresh(url)
    await type('# Mine')
    await page.goto(link)
    await expect.poll(() => sourceIn()).toBe(TEXT)
    await type('# Theirs, edited')
    await page.reload()
    expect(await sourceIn()).toBe('# Theirs, edited')
    expect(await texts('[name=sample] option')).toContain('Draft 1: Mine')
  })

  test('says so when it was cut short', async () => {
    page = await openFresh((await shareLink()).slice(0, -20))
    expect(await texts('[role=status]')).toEqual([expect.stringContaining('damaged')])
    expect(await texts('.page h1')).toEqual(['Tomato soup #'])
  })
})
