// `mv` mends configs and notebooks, and adds redirects.
import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'
import { revisedText } from '../../mend/src/edits/changes.js'
import { planMove } from '../../mend/src/index.js'
import { BUILT_IN } from '../../profiles/src/internal.js'
import { defineProfile } from '../../site/src/index.js'
import { Project } from '../../site/src/internal.js'

/** In a file's text, `«a→b»` is `a` before the move and `b` after it. */
const state = (files, group) =>
  Object.fromEntries(
    Object.entries(files).map(([file, text]) => [file, text.replace(/«([^→]*)→([^»]*)»/g, group)]),
  )

/** Moves, and expects each file with such marks to have changed just so. */
async function moved(files, from, to) {
  const site = folderOf(state(files, '$1'))
  const { status, err } = await site.markmoor(['mv', from, to, '--write'])
  expect({ status, err }).toMatchObject({ status: 0 })
  for (const [file, text] of Object.entries(state(files, '$2')))
    if (!file.startsWith(from)) expect(site.text(file), file).toBe(text)
  return err
}

const mkdocs = (yaml, more) =>
  moved({ 'mkdocs.yml': yaml, 'docs/index.md': '', 'docs/a.md': '# A', ...more }, 'docs/a.md', 'docs/k/b.md')
const docusaurus = (options, more, from = 'docs/a.md', to = 'docs/k/b.md') =>
  moved(
    {
      'docusaurus.config.js': `export default {\n  baseUrl: '/m/',\n  presets: [['classic', { docs: { sidebarPath: './sidebars.js' } }]],\n${options}\n}`,
      'docs/a.md': '',
      'docs/c.md': '',
      ...more,
    },
    from,
    to,
  )
const starlight = (sidebar, rest, from, to) =>
  moved(
    {
      'astro.config.mjs': `import starlight from '@astrojs/starlight'\nexport default { base: '/m', integrations: [starlight({ sidebar: [${sidebar}] })]${rest} }`,
      'src/content/docs/k/a.md': '',
      'src/content/docs/c.md': '',
    },
    `src/content/docs/${from}`,
    `src/content/docs/${to}`,
  )

describe('an entry keeps its spelling', () => {
  test('under MkDocs', async () => {
    const err = await mkdocs(
      'nav:\r\n  - «a→k/b».md # a.md\r\n  - A: "./«a→k/b».md"\r\n  - { B: &b «a→k/b».md, C: *b }\r\n  - D: «a→k/b»/#a\r\n',
    )
    expect(err).toMatch(
      /^The old URL needs a redirect: \/a\/ -> \/k\/b\/\n.*mkdocs-redirects.*\nMoved .* 4 links in 1 file/,
    )
  })

  test('under VitePress', () =>
    moved(
      {
        '.vitepress/config.js':
          "import side from './side.js'\nexport default { base: '/m/', themeConfig: { sidebar: side, nav: [{ link: `/k/«a→n/»#x` }, { link: '/k/«a→n/index».md' }] } }",
        '.vitepress/side.js': 'export default [{ base: "/k/", items: [{ text: "a", link: "«a→n/»" }] }]',
        'k/a.md': '## X',
      },
      'k/a.md',
      'k/n/index.md',
    ))

  test('under Docusaurus, where it is an id', () =>
    docusaurus(
      "themeConfig: { navbar: { items: [{ type: 'doc', docId: '«a→k/b»' }, { to: '/docs/«a→k/b»' }, { to: '/m/docs/«a→k/b»' }] } }",
      {
        'sidebars.js': "export default { s: [{ type: 'category', label: 'a', items: ['«a→k/b»', 'c'] }] }",
        'src/pages/index.js':
          '<Link to="/docs/«a→k/b»" /> <a href={\'/docs/«a→k/b»\'} /> {/* <Link to="/gone" /> */}',
        'docs/c.md': '---\npagination_next: «a→k/b»\n---\n[a](«a→01-k/02-b».md)',
      },
      'docs/a.md',
      'docs/01-k/02-b.md',
    ))

  test('under Starlight, where a folder moves', () =>
    starlight(
      "'«k→n/o»/a', { link: '/«k→n/o»/a/' }, { autogenerate: { directory: '«k→N/o»' } }",
      '',
      'k',
      'N/o',
    ))

  test('in a book that builds only what it lists', () =>
    moved(
      {
        '_config.yml': 'only_build_toc_files: true',
        '_toc.yml':
          'root: i\nchapters:\n- file: «k→m/n»/a\n- file: «k→m/n»/b\n- file: «k→m/n»/c.md\n- glob: «k→m/n»/g*\n',
        'i.md': '# I\n\n[a](«k→m/n»/a.md)',
        'k/a.md': '# A',
        'k/b.ipynb': '{}',
        'k/c.md': '# C',
        'k/g.md': '# G',
      },
      'k',
      'm/n',
    ))
})

describe('a redirect is added, and a chain shortened,', () => {
  test.each([
    "plugins:\n- redirects:\n    redirect_maps:\n      'o.md': '«a→k/b».md#a' # why«→\n      'a.md': 'k/b.md'»\n\n# next\n- search",
    'plugins:\n  redirects:\n    redirect_maps: { o.md: index.md«→, a.md: k/b.md» }\n',
    'plugins:\n  - redirects:\n      redirect_maps:«→\n        a.md: k/b.md»\nsite_name: T\n',
    'plugins:\n  - redirects:\n      redirect_maps: {«→ a.md: k/b.md »}\n',
  ])('in mkdocs.yml: %j', async (yaml) => {
    expect(await mkdocs(yaml)).toContain('Added a redirect to mkdocs.yml: /a/ -> /k/b/\n')
  })

  test.each([
    "{ redirects: [«→{ from: '/docs/a', to: '/docs/k/b' }»] }",
    "{ fromExtensions: ['html']«→, redirects: [{ from: '/docs/a', to: '/docs/k/b' }]» }",
    "{ redirects: [\n    { from: '/o', to: '/docs/«a→k/b»' }«→,» // why«→\n    { from: '/docs/a', to: '/docs/k/b' }»\n  ] }",
    "{ redirects: [\n  {\n    from: '/o',\n    to: '/docs/c',\n  },«→\n  {\n    from: '/docs/a',\n    to: '/docs/k/b',\n  },»\n] }",
  ])("in Docusaurus' plugin: %j", (options) =>
    docusaurus(`plugins: [['@docusaurus/plugin-client-redirects', ${options}]]`),
  )

  test("in Astro's config", () =>
    starlight('', ", redirects: { '/o': '/m/«k/a→b»/'«→, '/k/a/': '/m/b/'» }", 'k/a.md', 'b.md'))

  test.each([
    ['docs/_redirects', '/o   /«a→k/b»/  301\n/p   /«o→k/b»«→\n/a/ /k/b/»'],
    ['docs/_redirects', '/o /\n\n«→/a/ /k/b/\n»# The rest\n/* /404.html 404\n'],
    [
      'netlify.toml',
      '[[redirects]]\n  from = "/o"\n  to = "/«a→k/b»/#a" # why\n«→\n[[redirects]]\n  from = "/a/"\n  to = "/k/b/"\n»',
    ],
    [
      'vercel.json',
      '{\n\t"redirects": [\n\t\t{ "source": "/o", "destination": "/«a→k/b»" }«→,\n\t\t{ "source": "/a/", "destination": "/k/b/", "permanent": true }»\n\t]\n}\n',
    ],
  ])('in %s: %j', (file, text) => mkdocs('site_name: T', { [file]: text }))

  test.each([
    '---\ntitle: A«→\naliases:\n  - /a/»\n---\n\n[gone](/gone/)',
    '---\naliases:\n- /o/«→\n- /a/»\ntitle: A\n---\n',
    '---\naliases: «/o/→[/o/, /a/]»\n---\n',
    "+++\ntitle = 'A'\n«→aliases = ['/a/']\n»\n[params]\nx = 1\n+++\n",
    '+++\naliases = ["/o/"«→, "/a/"»]\n+++\n',
  ])("in a page's front matter: %j", (page) => {
    const site = folderOf({ 'site.yml': '', ...state({ 'a.md': page }, '$1') })
    const profile = defineProfile({
      name: 'aliased',
      configFiles: ['site.yml'],
      open({ folder, filesIn, frontMatter, readPlaced }) {
        const names = filesIn(folder).filter((name) => name.endsWith('.md'))
        const pages = names.map((name) => ({ file: `${folder}/${name}`, url: `/${name.slice(0, -3)}/` }))
        return {
          pages: () => pages,
          served(url) {
            const found = pages.find(({ file }) =>
              frontMatter(file).aliases?.includes(url.replace('index.html', '')),
            )
            return found && { kind: 'redirect', to: found.url }
          },
          redirects: () => ({
            add: (from) => ({ into: readPlaced(from.file), data: { aliases: [from.url] } }),
          }),
        }
      },
    })
    const project = new Project({ root: site.cwd, profile }, BUILT_IN)
    const { changes, messages } = planMove(project, { from: site.path('a.md'), to: site.path('b.md') })
    expect(messages).toEqual([])
    expect(changes.revisions.map(revisedText)).toEqual([state({ page }, '$2').page])
  })
})

describe('no redirect is added', () => {
  test('to a list that is computed', async () => {
    const err = await docusaurus("plugins: [['@docusaurus/plugin-client-redirects', { redirects: load() }]]")
    expect(err).toContain('needs a redirect: /m/docs/a -> /m/docs/k/b')
  })

  test('where a setting of the URLs is assumed', async () => {
    const err = await docusaurus(
      "trailingSlash: choose(), plugins: [['client-redirects', { redirects: [] }]]",
    )
    expect(err).toMatch(/needs a redirect.*\n.*trailingSlash is computed/)
  })

  test("to a host's file that has no rules, or may be another site's", async () => {
    const files = {
      'netlify.toml': '[[redirects]]\nfrom = "/o"\nto = "/a/"\n',
      'manual/vercel.json': '{}',
      'manual/mkdocs.yml': 'site_name: T',
      'manual/docs/a.md': '',
    }
    expect(await moved(files, 'manual/docs/a.md', 'manual/docs/b.md')).toContain('needs a redirect')
  })
})

test.each([
  [
    "const top = '/k/'\nexport default { themeConfig: { nav: [{ link: top + 'a' }] } }",
    {},
    'computes "/k/a"',
  ],
  [
    "export default { themeConfig: { sidebar: [{ base: '/k/', items: [{ link: 'a' }] }] } }",
    {},
    'No text can take',
  ],
  ['export default {}', { 'public/_redirects': '/b.html /k/a.html\n' }, 'Remove that redirect first'],
])('a move is held back by %j', async (text, more, reason) => {
  const site = folderOf({ '.vitepress/config.js': text, 'k/a.md': '', ...more })
  const { status, err } = await site.markmoor('mv k/a.md b.md --write')
  expect({ status, err }).toMatchObject({ status: 1, err: expect.stringContaining(reason) })
  expect(existsSync(site.path('k/a.md'))).toBe(true)
})

describe("a notebook's Markdown cells", () => {
  const notebook = (path) =>
    `{\n "cells": [\n  {"cell_type": "code", "source": ["# [a](a.md)"]},\n  {"source": [\n   "\\u00e9 \\"😀\\" [a](${path}.md#x)\\n",\n   "\`[a](a.md)\` <a href=\\"${path}.md\\">\\n", "{doc}\`${path}\`"\n  ], "cell_type": "markdown"},\n  {"cell_type": "markdown", "source": "[a](${path}.md)"}\n ]\n}\n`

  test('are mended, and nothing else in it', () =>
    moved({ 'n.ipynb': notebook('«a→k/b»'), 'a.md': '# X' }, 'a.md', 'k/b.md'))

  test('are mended when it moves', async () => {
    const site = folderOf({ 'n.ipynb': notebook('a'), 'a.md': '# X' })
    await site.markmoor('mv n.ipynb k/ --write')
    expect(site.text('k/n.ipynb')).toBe(notebook('../a'))
  })

  test('hold a move back if they cannot be read, and may name the page', async () => {
    const site = folderOf({ 'n.ipynb': '{ "[a](ropes.md)', 'ropes.md': '' })
    expect((await site.markmoor('mv ropes.md b.md --write')).err).toMatch(
      /n\.ipynb.*Cannot read.*Nothing has moved/s,
    )
  })
})
