import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'

const page = (text, fields = '') => `---\n${fields}\n---\n${text}\n`
const siteWith = (text, config = '', more = {}) =>
  folderOf({
    Gemfile: "gem 'jekyll'",
    '_config.yml': config,
    'ropes.md': page('## Hitch', 'title: R'),
    'index.md': page(text),
    ...more,
  })
const linesOf = async (site) => (await site.findings()).map((each) => each.replace(/:\d+ .*/s, ''))

test('tags and filters know the base', async () => {
  const text = [
    '[a]({% link ropes.md %}#hitch) [b]({{ "/ropes.html" | absolute_url }}) [c]({{ site.baseurl }}/ropes)',
    '[d]({{ site.baseurl }}{% link ropes.md %})',
    "[e]({{ '/cords.html' | relative_url }})",
    '[f]({% post_url 2024-01-01-gone %})',
    '[g](https://example.org/sea/ropes.html#bend)',
    '`[h]({{ site.baseurl }}/shown)` {% raw %}{% link shown.md %}{% endraw %}',
  ].join('\n')
  const site = siteWith(text, 'url: https://example.org\nbaseurl: /sea')
  expect(await linesOf(site)).toEqual(['index.md:5', 'index.md:6', 'index.md:7', 'index.md:8'])
})

test('every link is in one count', async () => {
  const text =
    '[a]({% link ropes.md %}) [b]({{ page.next }}) [c]({{ site.repo }}/issues) {% include x.html url="/d" %}'
  const { err } = await siteWith(text, 'repo: https://example.com').markmoor('check')
  expect(err).toContain('Links: 1 checked, 2 not checked')
  expect(err).toContain('1 more leads to')
})

test('with no Gemfile, the plugins of GitHub Pages are on', async () => {
  const files = {
    '_config.yml': 'baseurl: ""',
    'README.md': '[a](docs/ropes.md#hitch) [b](docs/ropes.html) [c](docs/)\n\n[d](docs/ropes.md#bend)',
    'docs/README.md': '# Docs',
    'docs/ropes.md': '## Hitch',
  }
  expect(await linesOf(folderOf(files))).toEqual(['README.md:3'])
})

test('a file that Jekyll leaves out is read as on GitHub', async () => {
  const site = siteWith('', 'exclude: [README.md]', { 'README.md': '[a](ropes.md) [b](Gemfile)' })
  expect(await site.findings()).toEqual([])
})

describe('what writes', () => {
  test('--fix mends a fragment after a tag', async () => {
    const site = siteWith('[a]({% link ropes.md %}#Hitch)')
    await site.markmoor('check --fix')
    expect(site.text('index.md')).toBe(page('[a]({% link ropes.md %}#hitch)'))
  })

  test('mv mends tags and filters, and adds redirect_from', async () => {
    const text =
      '[a]({% link ropes.md %}#hitch) [b]({{ "/ropes.html" | relative_url }})\n\n[c]: {{ site.baseurl }}/ropes.html'
    const site = siteWith(text, 'baseurl: /sea\nplugins: [jekyll-redirect-from]')
    expect((await site.markmoor('mv ropes.md gear/ropes.md --write')).status).toBe(0)
    expect(site.text('index.md')).toBe(page(text.replaceAll('ropes', 'gear/ropes')))
    expect(site.text('gear/ropes.md')).toMatch(/redirect_from:\s+\W*\/ropes.html/)
  })

  test('mv is held back by Liquid that it cannot follow', async () => {
    const { err } = await siteWith('[a]({{ page.top }}/ropes.html)').markmoor('mv ropes.md cords.md --write')
    expect(err).toContain('Nothing has moved')
  })

  test('mv is held back by a tag in an include, and not by a URL that stays', async () => {
    const site = siteWith('', '', {
      '_includes/foot.html': '{% post_url 2024-01-01-gale %} <a href="/knots/">',
      '_posts/2024-01-01-gale.md': page(''),
      'knots.md': page('', 'permalink: /knots/'),
    })
    expect(
      (await site.markmoor('mv _posts/2024-01-01-gale.md _posts/2024-01-01-calm.md --write')).status,
    ).toBe(1)
    expect((await site.markmoor('mv knots.md gear/knots.md --write')).status).toBe(0)
  })

  test('pin leaves what kramdown shows as it is', async () => {
    const text = '<div markdown="1">\nText\n</div>\n```\na\n\n## Code\n```\n\n<div>\n\n## Raw\n\n</div>'
    const site = siteWith(text)
    await site.markmoor('pin index.md --write')
    expect(site.text('index.md')).toBe(page(text))
  })

  test('pin writes only the ids that kramdown reads', async () => {
    const site = siteWith('## Plain\n\n## 2 ways\n\n## Listed\n{: #own}')
    await site.markmoor('pin index.md --write')
    expect(site.text('index.md')).toBe(page('## Plain {#plain}\n\n## 2 ways\n\n## Listed\n{: #own}'))
  })
})
