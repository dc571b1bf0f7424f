// Every link is in one count, and a bare check keeps to the site.
import { rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'
import { run } from '../../../test/support/project.js'

const MKDOCS = { 'mkdocs.yml': 'site_name: T\nsite_url: https://example.org/manual/\n' }

describe("a link to the site's own host", () => {
  const links = (top) =>
    `[a](${top}ropes#hitch)\n\n[b](${top}ropes#bend)\n\n[c](${top}gone)\n\n[d](https://example.org/shop/) [e](https://example.com/manual/gone)\n`
  const TOP = 'https://EXAMPLE.org/manual/'
  test.each([
    ['mkdocs', 'docs', MKDOCS],
    [
      'docusaurus',
      'docs',
      {
        'docusaurus.config.js':
          "export default { url: 'https://example.org', baseUrl: '/manual/', presets: [['classic', { docs: { routeBasePath: '/' } }]] }",
      },
    ],
    [
      'vitepress',
      'docs',
      {
        'docs/.vitepress/config.js':
          "export default { base: '/manual/', sitemap: { hostname: 'https://example.org' } }",
      },
    ],
    [
      'starlight',
      'src/content/docs',
      {
        'astro.config.mjs':
          "import starlight from '@astrojs/starlight'\nexport default { site: 'https://example.org', base: '/manual', integrations: [starlight({})] }",
      },
    ],
  ])('is followed under %s', async (_, docs, config) => {
    const site = folderOf({ ...config, [`${docs}/index.md`]: links(TOP), [`${docs}/ropes.md`]: '## Hitch\n' })
    const places = (await site.findings()).map((line) => line.split(' ')[0])
    expect(places).toEqual([`${docs}/index.md:3:1`, `${docs}/index.md:5:1`])
    expect((await site.markmoor('check')).err).toContain(
      'Links: 3 checked, 0 not checked.\n  2 more lead to other sites.',
    )
  })

  test('is mended by mv and by --fix, and keeps its host', async () => {
    const site = folderOf({
      ...MKDOCS,
      'docs/index.md':
        '[a](https://example.org/manual/ropes/#Hitch) [b](https://example.com/manual/ropes/)\n',
      'docs/ropes.md': '## Hitch\n',
    })
    await site.markmoor('check --fix')
    expect(await site.markmoor('mv docs/ropes.md docs/gear/ropes.md --write')).toMatchObject({ status: 0 })
    expect(site.text('docs/index.md')).toBe(
      '[a](https://example.org/manual/gear/ropes/#hitch) [b](https://example.com/manual/ropes/)\n',
    )
  })

  test('leads to another site where mike puts versions on that host', async () => {
    const site = folderOf({
      'mkdocs.yml': `${MKDOCS['mkdocs.yml']}extra:\n  version:\n    provider: mike\n`,
      'docs/index.md': '[a](https://example.org/manual/latest/)\n',
    })
    expect(await site.findings()).toEqual([])
  })
})

test('links that only the generator completes are counted, and the summary names each reason', async () => {
  const site = folderOf({
    'mkdocs.yml': 'site_name: T\nplugins: [mkdocstrings]\n',
    'docs/index.md':
      '[a]({{ site.url }}/a) ![b]({% static "b.png" %}) [`c`][pkg.c] `[d][pkg.d]` list[i][j]\n\n[e]: {{ top }}/e\n',
  })
  const { err } = await site.markmoor('check --unchecked')
  expect(err).toContain('docs/index.md:1:50: not checked: "pkg.c": a plugin looks up its name.')
  expect(err).toContain(
    'Links: 0 checked, 4 not checked.\n  3 not checked: a template fills in its address.\n  1 not checked: a plugin looks up its name.\n',
  )
})

test('the links of a file that is no page are followed, and one that leads nowhere is no finding', async () => {
  const site = folderOf({
    'mkdocs.yml': 'site_name: T\nexclude_docs: old/\n',
    'docs/index.md': '# Home\n',
    'docs/old/a.md': '# A\n\n[a](#a) [b](../index.md#home) [c](/) [d](gone.md) [e](#gone)\n',
  })
  const { status, err } = await site.markmoor('check')
  expect([status, err]).toEqual([0, expect.stringContaining('Links: 3 checked, 2 not checked')])
})

test('three findings of one cause are one block of text, and three entries of JSON', async () => {
  const site = folderOf({
    ...MKDOCS,
    'docs/a.md': '[a](gone.md)\n\n[b](#lost)\n',
    'docs/b.md': '[a](gone.md#x)\n\n[b](#lost)\n',
    'docs/sub/c.md': '[a](../gone.md)\n\n[b](gone.md)\n\n[c](#lost)\n',
  })
  const { out } = await site.markmoor('check')
  expect(out).toContain('  The same in 2 more places:\n    docs/b.md:1:1\n    docs/sub/c.md:1:1\n')
  expect(out.match(/warning/g)).toHaveLength(5)
  const json = JSON.parse((await site.markmoor('check --format json')).out)
  expect([json.length, json.some((each) => 'cause' in each)]).toEqual([7, false])
})

describe('a check with no path', () => {
  const broken = '[a](gone.md)\n'
  const pages = { 'README.md': broken, 'docs/index.md': broken, 'tests/fixtures/page.md': broken }
  const filesOf = async (site, args) => (await site.findings(args)).map((line) => line.split(':')[0])

  test('keeps to the site and the pages at the top, and says so', async () => {
    const site = folderOf({
      ...MKDOCS,
      ...pages,
      'tests/site/mkdocs.yml': '',
      'tests/site/docs/a.md': broken,
    })
    expect(await filesOf(site)).toEqual(['README.md', 'docs/index.md'])
    expect((await site.markmoor('check --fix')).err).toContain('Left out 2 Markdown files')
    expect(await filesOf(site, '.')).toHaveLength(4)
  })

  test('takes no page of a stored index for lost, and none that git had outside the site', async () => {
    const site = folderOf({
      ...MKDOCS,
      'docs/index.md': '# Home\n',
      'tests/a.md': '# A\n',
      'tests/b.md': '# B\n',
    })
    const git = (...args) =>
      run(site.cwd, ['git', '-c', 'user.name=A', '-c', 'user.email=a@example.org', ...args])
    rmSync(site.path('.git'), { recursive: true })
    await git('init')
    await git('add', '.')
    await git('commit', '-m', 'Start')
    site.write({ 'old.json': (await site.markmoor('index .')).out })
    expect(await filesOf(site, '--since old.json')).toEqual([])
    rmSync(site.path('tests/a.md'))
    site.write({ 'docs/index.md': '# Start\n' })
    expect(await filesOf(site, '--since HEAD')).toEqual(['docs/index.md'])
  })

  test('reads all where there is no site', async () => {
    expect(await filesOf(folderOf(pages))).toHaveLength(3)
  })
})
