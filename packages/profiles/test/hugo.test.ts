import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'

const CONFIG = { 'hugo.toml': "baseURL = 'https://example.org/'\n" }
const FAQ = { 'content/docs/FAQ.md': '---\ntitle: Q\n---\n\n## Mooring\n' }
const HOOK = { 'layouts/_markup/render-link.html': '<a href="{{ partial "url" . }}">{{ .Text }}</a>' }
const siteWith = (text, more = {}) => folderOf({ ...CONFIG, ...FAQ, 'content/docs/start.md': text, ...more })
const summaryOf = async (site) => (await site.markmoor('check')).err

test.each([
  [{ 'config.toml': 'baseURL = "/"', 'content/a.md': '' }, true],
  [{ 'config/_default/hugo.yaml': 'contentDir: text', 'text/a.md': '' }, true],
  [{ 'config.toml': 'base_url = "/"', 'content/a.md': '' }, false],
  [{ 'hugo.toml': '', 'layouts/a.html': '', 'README.md': '' }, false],
])('whether %j is a Hugo site', async (files, isHugo) => {
  expect((await summaryOf(folderOf(files))).includes('as Hugo does')).toBe(isHugo)
})

test('ref finds a page as Hugo does, in code too', async () => {
  const text = [
    '[a]({{< ref "faq#mooring" >}}) [b]({{< ref "/docs" >}}) `{{</* ref "shown" */>}}`',
    '`{{< relref "gone.md" >}}`',
    '[c]({{< ref "twin" >}})',
    '[d]({{< ref "sketch" >}})',
    '[e](https://example.org/docs/faq/#towing)',
  ].join('\n')
  const more = {
    'content/a/twin.md': '',
    'content/b/twin.md': '',
    'content/docs/sketch.md': '+++\ndraft = true\n+++\n',
  }
  expect(await siteWith(text, more).findings()).toEqual([
    'content/docs/start.md:2:14 Hugo finds no page "gone.md".',
    'content/docs/start.md:3:14 "twin" may mean "/a/twin" or "/b/twin". Write its path.',
    'content/docs/start.md:4:14 "sketch" is no page of the site: it is a draft.',
    'content/docs/start.md:5:1 Nothing in "FAQ.md" has the id "towing".',
  ])
})

describe('every link is in one count', () => {
  test('with shortcodes', async () => {
    const site = siteWith(
      '[a]({{< ref "FAQ.md" >}} "title") <a href="{{< ref "FAQ.md" >}}">b</a> [c]({{< param x >}}) {{<button href="/d">}}',
    )
    const summary = await summaryOf(site)
    expect(summary).toContain('Links: 2 checked, 2 not checked')
    expect(summary).toContain('1 not checked: a shortcode decides where it leads.')
  })

  test('under a render hook, unless it keeps each address', async () => {
    const text = '[a](/docs/faq/) [b](FAQ.md) [c](g)'
    expect(await summaryOf(siteWith(text, HOOK))).toContain(
      '2 not checked: a render hook decides where it leads.',
    )
    const plain = { 'layouts/_markup/render-link.html': '<a href="{{ .Destination | safeURL }}" rel="x">' }
    expect(await siteWith(text, plain).findings()).toHaveLength(2)
  })
})

test('the entries of menus are followed and mended', async () => {
  const menus = "[[main]]\npageRef = '/docs/FAQ'\n[[main]]\nurl = '/docs/faq/'\n[[main]]\npageRef = '/gone'\n"
  const site = siteWith('', { 'config/_default/menus.toml': menus })
  expect(await site.findings()).toEqual([
    expect.stringMatching(/menus.toml:6:\d+ Hugo finds no page "\/gone"/),
  ])
  await site.markmoor('mv content/docs/FAQ.md content/help.md --write')
  expect(site.text('config/_default/menus.toml')).toBe(menus.replace(/\/docs\/faq/gi, '/help'))
})

describe('what writes', () => {
  test('--fix mends a fragment in a ref, and the case of a URL', async () => {
    const site = siteWith('[a]({{< ref "FAQ.md#Mooring" >}})\r\n[b](/docs/FAQ/) [c](/docs/faq/)\r\n')
    await site.markmoor('check --fix')
    expect(site.text('content/docs/start.md')).toBe(
      '[a]({{< ref "FAQ.md#mooring" >}})\r\n[b](/docs/faq/) [c](/docs/faq/)\r\n',
    )
  })

  test("mv mends refs, a draft's too, and adds an alias", async () => {
    const draft = '---\ndraft: true\n---\n[a]({{< ref "/docs/FAQ.md" >}}#mooring) [b](/docs/faq/)\n'
    const site = siteWith(draft)
    expect((await site.markmoor('mv content/docs/FAQ.md content/help.md --write')).status).toBe(0)
    expect(site.text('content/docs/start.md')).toBe(draft.replace(/\/docs\/faq/gi, '/help'))
    expect(site.text('content/help.md')).toMatch(/aliases:\s+\W*\/docs\/faq\//)
  })

  test.each([
    ['{{< card link="faq" >}}', {}],
    ['{{% include "/docs/FAQ.md" %}}', {}],
    ['[a](docs/faq)', HOOK],
    ['a layout', { 'layouts/home.html': '{{ site.GetPage "/docs/faq" }}' }],
    ['a format', { 'layouts/home.html': '{{ $path := printf "/docs/%s" $name }}' }],
    ['an open address', { 'layouts/home.html': '<a href="/docs/{{ $name }}/">' }],
  ])('mv is held back by %s', async (text, more) => {
    const { status, err } = await siteWith(text, more).markmoor(
      'mv content/docs/FAQ.md content/help.md --write',
    )
    expect([status, err]).toEqual([1, expect.stringContaining('Nothing has moved')])
  })

  test("pin leaves a heading whose id depends on Hugo's release, and one in a shortcode", async () => {
    const rest = '## A [link](/docs/faq/)\n\n{{< code >}}\n# A comment\n{{< /code >}}\n'
    const site = siteWith(`## Plain\n\n${rest}`)
    await site.markmoor('pin content --write')
    expect(site.text('content/docs/start.md')).toBe(`## Plain {#plain}\n\n${rest}`)
  })
})
