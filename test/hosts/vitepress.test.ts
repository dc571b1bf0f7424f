import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { launch } from '../browser/chromium.js'
import { pick } from '../support/hosts.js'
import { writeFiles } from '../support/project.js'
import { compareBodies } from './oracle/bodies.mjs'
import { build, siteLike } from './support/build.js'
import { describeExample } from './support/example.js'
import { readPage } from './support/pages.js'
import { freePort, startProcess } from './support/running.js'

const EXAMPLE = {
  pages: '.',
  files: {
    'markmoor.config.js': `import katex from 'katex'
      export default { style: 'python-markdown', renderMath: katex.renderToString }`,
  },
  outline: '.VPDocAsideOutline .outline-link',
  outlineNeedsScripts: true,
  code: '.shiki .line > span:first-child',
  image: 'img[src^="data:image/svg"]',
  tip: '.custom-block.tip',
  boxBodies: '.custom-block:not(.tip) > p + p',
  own: {
    title: ['Markmoor in VitePress | VitePress'],
    '.custom-block.tip kbd kbd': ['Ctrl', 'S'],
    '.custom-block.note p': ['NOTE', 'Vue keeps the braces that name no substitution: 2.'],
    'main h2 .header-anchor @href': ['#salt-pepper', '#why'],
  },
}
describeExample('vitepress', EXAMPLE)
describeExample('vitepress-2', EXAMPLE)

const VERSIONS = ['vitepress', 'vitepress-2']

const configOf = (settings, options = {}) => `import { withMarkmoor } from 'markmoor/vitepress'
export default withMarkmoor(${JSON.stringify({ outDir: 'dist', ...settings })}, ${JSON.stringify(options)})`

test.each(VERSIONS)('in %s, a site with none of our markup builds to the same bodies', async (version) => {
  const settings = { outDir: 'dist', markdown: { math: true } }
  const pages = {
    'index.md': `# Q &amp; A :tada:\n\n[[toc]]\n\n## New <Badge text="x" />\n\n## Own {words} {#Own.Id}\n\n## 2 \`a<b>\`\n\n## 2 \`a<b>\`
\n::: tip Title\nWords at 12:30, {{ 1 + 1 }}.\n:::\n\n::: details\nMore\n:::\n\n> [!NOTE]\n> Alert\n
When $a \\ne 0$:\n$$ a & b \\\\ c $$\n\n$$\n\\begin{align} x &= 1 \\end{align}\n$$\n\n<!--@include: ./part.md-->\n`,
    'part.md': '## Shared\n\n| a |\n|---|\n| [b](./index.md#own) |\n',
  }
  const plain = await siteLike(version, `${version}-plain`, {
    ...pages,
    '.vitepress/config.js': `export default ${JSON.stringify(settings)}`,
  })
  const joined = await siteLike(version, `${version}-joined`, {
    ...pages,
    '.vitepress/config.js': configOf(settings),
  })
  for (const site of [plain, joined]) await build(site)
  // Vue names each component's styles after its path.
  const options = { ignore: / dataV\w*-?\w+=""/g }
  expect(compareBodies(join(plain, 'dist'), join(joined, 'dist'), options)).toEqual({
    compared: 2,
    changed: [],
  })
})

test.each(VERSIONS)('in %s, Markmoor and the hook of a config that is extended run once', async (version) => {
  const site = await siteLike(version, `${version}-extends`, {
    'index.md': '# Home\n\n## Part\n\n|boat| ',
    '.vitepress/config.js': `import { withMarkmoor } from 'markmoor/vitepress'
const config = (md) => md.core.ruler.before('block', 'mark', (state) => { state.src += '!' })
const base = withMarkmoor({ markdown: { config } }, { substitutions: { boat: 'Ketch' } })
export default withMarkmoor({ extends: base, outDir: 'dist' })`,
  })
  await build(site)
  const html = readPage(join(site, 'dist'), 'index')
  expect([pick(html, 'main h2 @id'), pick(html, 'main p')]).toEqual([['part'], ['Ketch !']])
})

const SETTINGS = {
  base: '/docs/',
  cleanUrls: true,
  srcDir: 'src',
  rewrites: { 'en/:rest*': ':rest*' },
  markdown: { math: true },
}
const PAGES = {
  'src/index.md':
    '# Home\n\nSee {ref}`mast` and {doc}`en/rig`.\n\n::include[../note.txt]\n\n{ref}`Own.Id`, {ref}`here`\n\n## This {#here}\n',
  'src/en/rig.md':
    '# Rig\n\n(mast)=\n## Fit the mast\n\n::include[./_part.txt]\n\n$$ a^2 $$ (square)\n\n## That {#Own.Id}\n',
  'src/en/_part.txt': 'Beside the page.',
  'note.txt': 'First note.',
}

describe.each(VERSIONS)('in %s, a site with a base, rewrites and faults', (version) => {
  const faulty = {
    'src/faults.md': '---\ntitle: F\n---\n\n<!--@include: ./shared.md-->\n\nSee {ref}`gone`.\n',
    'src/shared.md': 'One\n\nA {nope}`b`\n',
  }
  let site = ''
  let log = ''
  beforeAll(async () => {
    const search = { themeConfig: { search: { provider: 'local' } } }
    site = await siteLike(version, `${version}-faults`, {
      ...PAGES,
      ...faulty,
      '.vitepress/config.js': configOf({ ...SETTINGS, ...search }),
    })
    log = await build(site)
  })

  test('has references at the real URLs, includes, the math of VitePress, and the stylesheet', () => {
    const [home, rig] = ['index', 'rig'].map((page) => readPage(join(site, 'dist'), page))
    expect(pick(home, 'main p a @href')).toEqual(['/docs/rig#mast', '/docs/rig', '/docs/rig#Own.Id', '#here'])
    expect(pick(home, 'main p')).toEqual(['See Fit the mast and Rig.', 'First note.', 'That, This'])
    expect(pick(rig, 'main p')).toEqual(['Beside the page.'])
    expect(pick(rig, '.math mjx-container')).toHaveLength(1)
    const [sheet] = pick(home, 'link[href*="assets/style"] @href')
    expect(readFileSync(join(site, sheet.replace('/docs', 'dist')), 'utf8')).toContain('.guilabel')
  })

  test('logs each message once, where it is written', () => {
    expect(log.match(/^\S+:\d+:\d+: .*/gm).sort()).toEqual([
      expect.stringMatching(/^src\/faults\.md:7:5: .*\[unknown-reference\]/),
      expect.stringMatching(/^src\/shared\.md:3:3: .*\[unknown-role\]/),
    ])
  })

  test('fails the build on request', async () => {
    writeFiles(site, { '.vitepress/config.js': configOf(SETTINGS, { failOn: 'warning' }) })
    await expect(build(site)).rejects.toThrow(/2 messages above failed the build/)
  })
})

test.each(VERSIONS)('in %s, an open page follows edits of headings, includes and pages', async (version) => {
  const site = await siteLike(version, `${version}-dev`, {
    ...PAGES,
    '.vitepress/config.js': configOf(SETTINGS),
  })
  const port = await freePort()
  await startProcess(
    site,
    ['node_modules/vitepress/bin/vitepress.js', 'dev', '--host', '127.0.0.1', '--port', port],
    /127\.0\.0\.1/,
  )
  const browser = await launch()
  try {
    const page = await browser.newPage()
    await page.goto(`http://127.0.0.1:${port}/docs/`, { timeout: 120_000 })
    const shown = () =>
      expect.poll(() => page.locator('main').allInnerTexts().then(String), { timeout: 120_000 })
    await shown().toContain('See Fit the mast')
    writeFiles(site, { 'src/en/rig.md': '# Rig\n\n(mast)=\n## Step the mast\n' })
    await shown().toContain('See Step the mast')
    writeFiles(site, { 'note.txt': 'Second note.' })
    await shown().toContain('Second note.')
    rmSync(join(site, 'src/en/rig.md'))
    writeFiles(site, { 'src/en/spars.md': '(mast)=\n# Spars\n' })
    await shown().toContain('See Spars')
    expect(await page.locator('main p a').first().getAttribute('href')).toBe('/docs/spars#mast')
  } finally {
    await browser.close()
  }
})
