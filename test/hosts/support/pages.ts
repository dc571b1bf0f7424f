import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { launch } from '../../browser/chromium.js'

/** A built page's HTML. */
export function readPage(dist, page) {
  const paths = [`${page}.html`, `${page}/index.html`].map((path) => join(dist, path))
  return readFileSync(paths.find((path) => existsSync(path)) ?? paths[0], 'utf8')
}

/** The same once its scripts have run and `selector` is there. Throws if they log an error. */
export async function openPage(dist, name, selector) {
  const browser = await launch()
  try {
    const page = await browser.newPage()
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    await page.route('**', (route) => {
      const path = join(dist, new URL(route.request().url()).pathname)
      return route.fulfill(existsSync(path) ? { path } : { status: 204 })
    })
    await page.goto(`http://localhost/${name}.html`)
    await page.waitForSelector(selector, { state: 'attached', timeout: 120_000 })
    if (errors.length > 0) throw new Error(errors.join('\n'))
    return await page.content()
  } finally {
    await browser.close()
  }
}
