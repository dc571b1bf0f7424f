import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pick } from '../support/hosts.js'
import { read, writeFiles } from '../support/project.js'
import { AWKWARD_SITE, BROKEN_LINES } from './fixtures/docusaurus-site.js'
import { compareWithBuild } from './oracle/agreement.mjs'
import { build, folderOf, siteLike } from './support/build.js'
import { describeExample } from './support/example.js'
import { readPage } from './support/pages.js'

describeExample('docusaurus', {
  pages: 'docs',
  // The theme gives a title no id, and the integration only one that has a label.
  adapt: (guide) => guide.replace('# Guide', '(guide-to-moor-kit)=\n# Guide'),
  files: {
    'docusaurus.config.js': read('examples/hosts/docusaurus/docusaurus.config.js').replace(
      /\}\)\s*$/,
      '}, { failOn: process.env.FAIL_ON })',
    ),
    'markmoor.config.js': "export default { style: 'python-markdown' }",
    'docs/01-rig.md': '---\nslug: /spars\n---\n\n# Rig\n\n(mast)=\n## Fit the mast\n\nA {ref}`gone`\n',
    'blog/2024-03-09-spring.md': '# Spring\n\nSee {ref}`mast`.\n\n::include[../note.txt]\n',
    'note.txt': 'First note.',
  },
  outline: '.theme-doc-toc-desktop a',
  code: '.token.keyword',
  image: 'img[src^="data:image/svg"]',
  tip: '.theme-admonition-tip',
  boxBodies: '.theme-admonition:not(.theme-admonition-tip) p',
  own: {
    'main h1': ['Markmoor in Docusaurus'],
    'main h1 a': [],
    '.theme-admonition-tip kbd kbd': ['Ctrl', 'S'],
    '.theme-admonition-note a': ['(1)'],
    '.theme-doc-toc-desktop a': ['Salt & pepper', 'Why it works'],
    '.theme-doc-toc-desktop a @href': ['#salt-pepper', '#why'],
  },
})

// This builds the example again, with the bundler's cache of the first build.
test('a second build follows edits, repeats the messages, and fails on request', async () => {
  const site = folderOf('docusaurus')
  const dist = join(site, 'dist')
  const inPost = (query) => pick(readPage(dist, 'blog/2024/03/09/spring'), `.markdown ${query}`)
  expect(inPost('p')).toEqual(['See Fit the mast.', 'First note.'])
  expect(inPost('p a @href')).toEqual(['/spars#mast'])
  const [sheet] = readdirSync(join(dist, 'assets/css'))
  expect(readFileSync(join(dist, 'assets/css', sheet), 'utf8')).toContain('.guilabel')

  writeFiles(site, {
    'docs/01-rig.md': '# Rig\n\n(mast)=\n## Step the mast\n\nA {ref}`gone`\n',
    'note.txt': 'Second note.',
  })
  const log = await build(site, { FAIL_ON: 'warning' }).then(String, ({ message }) => message)
  expect(log).toMatch(/1 message above failed the build/)
  expect(log.match(/^\S+:\d+:\d+: .*/gm)).toEqual([
    expect.stringMatching(/^docs\/01-rig\.md:6:3: .*\[unknown-reference\]/),
  ])
  expect(inPost('p')).toEqual(['See Step the mast.', 'Second note.'])
  expect(inPost('p a @href')).toEqual(['/rig#mast'])
})

test('the profile agrees with the build on a site of awkward links', async () => {
  const site = await siteLike('docusaurus', 'docusaurus-awkward', AWKWARD_SITE)
  // The bundler's cache is in node_modules, which this site shares with the example.
  await build(site, { DOCUSAURUS_NO_PERSISTENT_CACHE: '1' })
  const { confirmed, falseAlarms, missed } = compareWithBuild(site, join(site, 'dist'), {
    base: '/kit/',
    body: '.markdown',
  })
  expect({ falseAlarms, missed }).toEqual({ falseAlarms: [], missed: [] })
  expect(confirmed.map(({ file, line }) => `${file}:${line}`).sort()).toEqual(BROKEN_LINES)
})
