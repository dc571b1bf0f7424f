// The move that docs/from-sphinx.md shows, with its configs. Needs `sphinx-build` and MyST-Parser.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { pick } from '../support/hosts.js'
import { read, root, run, writeFiles } from '../support/project.js'
import { build, siteLike } from './support/build.js'

const CONFIGS = Object.fromEntries(
  [...read('docs/from-sphinx.md').matchAll(/```js\n\/\/ (\S+)\n([^`]*)```/g)].map(([, name, code]) => [
    name,
    code,
  ]),
)

const PROJECT = {
  'docs/conf.py': `extensions = ["myst_parser", "sphinx.ext.autodoc"]
root_doc = "start"
exclude_patterns = ["drafts"]
myst_enable_extensions = ["deflist", "dollarmath", "substitution"]
myst_substitutions = {"port": "Dover"}`,
  'docs/start.md':
    '# Tides\n\n```{toctree}\n:caption: Guide\n:numbered:\n\nguide/index\nold\n```\n\n{ref}`ebb`',
  'docs/guide/index.md': '# Sailing\n\n```{toctree}\nEbb\n```',
  'docs/guide/Ebb.md': [
    '# The ebb',
    '(ebb)=\n## At {{ port }}',
    'Slack\n: No current.',
    '$$h = 1$$ (height)',
    'See {eq}`height`, [the start](../start.md) and <b>an open tag.',
    '![Moon](../moon.svg)',
    '```ipython3\nprint("{{ a }} <b>")\n```',
    '```{autosummary}\n```\n\n```{autosummary}\n```',
  ].join('\n\n'),
  'docs/old.rst': 'Old\n===\n',
  'docs/drafts/next.md': '# Next {{ <p>',
  'docs/moon.svg': read('test/hosts/fixtures/moon.svg'),
}

const VITEPRESS = {
  config: '.vitepress/config.js',
  ebb: 'guide/Ebb.html',
  urls: ['/start.html', '/guide/', '/guide/Ebb.html'],
  sidebar: '.VPSidebar',
  body: '.vp-doc',
  code: '.shiki code',
}
const STARLIGHT = {
  config: 'astro.config.js',
  files: { 'src/content.config.js': read('examples/hosts/starlight/src/content.config.js') },
  ebb: 'guide/Ebb/index.html',
  urls: ['/start/', '/guide/', '/guide/Ebb/'],
  sidebar: '.top-level',
  body: '.sl-markdown-content',
  code: '.expressive-code code',
}

describe.each([
  ['vitepress', VITEPRESS],
  ['vitepress-2', VITEPRESS],
  ['starlight', STARLIGHT],
])('a Sphinx project in %s', (name, host) => {
  let [folder, log, ebb] = ['', '', '']
  const inBody = (query) => pick(ebb, `${host.body} ${query}`)

  beforeAll(async () => {
    const files = { ...PROJECT, ...host.files, [host.config]: CONFIGS[host.config] }
    folder = await siteLike(name, `${name}-sphinx`, files)
    log = await build(folder)
    ebb = readFileSync(join(folder, 'dist', host.ebb), 'utf8')
  })

  test("has the project's syntax, numbers, links and images, and the generator's highlighting", () => {
    expect(inBody('h2')[0]).toMatch(/^1\.1\.1\. At Dover/)
    expect(inBody('dt')).toEqual(['Slack'])
    expect(inBody('p > a @href')).toEqual(['#equation-height', host.urls[0]])
    expect(inBody(host.code)).toEqual(['print("{{ a }} <b>")'])
    expect(existsSync(join(folder, 'dist', inBody('img @src')[0]))).toBe(true)
  })

  test('has a sidebar from the toctrees, and no page that the config excludes', () => {
    expect(pick(ebb, `${host.sidebar} a @href`)).toEqual(host.urls)
    expect(pick(ebb, host.sidebar)[0]).toMatch(/Tides.*Guide.*1\. Sailing.*1\.1\. The ebb/)
    expect(existsSync(join(folder, 'dist/drafts'))).toBe(false)
  })

  test('lists once what it cannot render', () => {
    expect(log.match(/\d+ × .*/g)).toEqual(['2 × the directive {autosummary}', '1 × .rst page, left out'])
  })

  test("loses no address of Sphinx's build but those that the guide names", async () => {
    const markmoor = (...args) =>
      run(folder, [process.execPath, join(root, 'packages/cli/dist/markmoor.js'), ...args])
    await run(folder, ['sphinx-build', '-q', 'docs', 'old-site'])
    writeFiles(folder, { 'before.json': (await markmoor('index', '--built', 'old-site')).stdout })
    const check = markmoor('check', '--built', 'dist', '--since', 'before.json', '--format', 'json')
    const findings = JSON.parse((await check.catch((error) => error)).stdout)
    const lost = findings.filter(({ code }) => code === 'removed-anchor').map(({ file }) => file)
    expect(lost.sort()).toEqual(['dist/genindex.html', 'dist/old.html', 'dist/search.html'])
    expect(readFileSync(join(folder, 'dist/index.html'), 'utf8')).toContain(`url=${host.urls[0]}`)
  })

  test.runIf(name === 'starlight')("takes no removed page from Astro's content cache", async () => {
    rmSync(join(folder, 'docs/guide/Ebb.md'))
    await build(folder)
    expect(existsSync(join(folder, 'dist', host.ebb))).toBe(false)
  })
})
