import { cpSync, existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { launch } from '../browser/chromium.js'
import { npmInstall } from '../support/pack.js'
import { read, root, run, writeFiles } from '../support/project.js'

// The examples pin what they name. This pins the rest, with no lockfiles: move it on with the versions.
const PUBLISHED_BEFORE = '2026-12-19'

const NO_TELEMETRY = { ASTRO_TELEMETRY_DISABLED: '1', NO_UPDATE_NOTIFIER: '1' }

/** Copies an example to `folder`, adds the guide to its pages, and builds it. Gives what the build printed. */
export async function build(name, folder, tarball, { pages, extension = 'md' }) {
  const filter = (path) => !['node_modules', 'dist', 'package-lock.json'].includes(basename(path))
  cpSync(join(root, 'examples/hosts', name), folder, { recursive: true, filter })
  const manifest = JSON.parse(read('examples/hosts', name, 'package.json'))
  manifest.dependencies.markmoor = `file:${tarball}`
  writeFiles(folder, {
    'package.json': JSON.stringify(manifest),
    [`${pages}/guide.${extension}`]: read('test/hosts/fixtures/guide.md'),
    [`${pages}/moon.svg`]: read('test/hosts/fixtures/moon.svg'),
  })
  await npmInstall(folder, ['--ignore-scripts', '--prefer-offline', `--before=${PUBLISHED_BEFORE}`])
  const { stdout, stderr } = await run(folder, ['npm', 'run', 'build'], NO_TELEMETRY)
  return stdout + stderr
}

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
