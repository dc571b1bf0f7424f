// The Jekyll profile against the real build. Needs Debian's `jekyll`, with jekyll-relative-links and jekyll-redirect-from.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run, writeFiles } from '../support/project.js'
import { compareWithBuild, markmoorIn } from './oracle/agreement.mjs'
import { followLinks } from './oracle/built-site.mjs'
import { folderOf } from './support/build.js'

const page = (fields, ...blocks) => `---\n${fields}\n---\n\n${blocks.join('\n\n')}\n`

const SITE = {
  Gemfile: "gem 'jekyll'\n",
  '_config.yml': `timezone: Asia/Tokyo
plugins: [jekyll-relative-links, jekyll-redirect-from]
exclude: [private]
collections: {guides: {output: true, permalink: "/learn/:path/"}, notes: {}}
defaults: [{scope: {path: ""}, values: {layout: plain}}]`,
  '_layouts/plain.html': '<main>{{ content }}</main>',
  'chart.png': '',
  'private/log.md': page(''),
  'sketch.md': page('published: false'),
  'bare.md': '# No front matter',
  'placed.md': page('permalink: /far/away/\nredirect_from: [/near/, /close]', 'Text'),
  'gear/ropes.md': page(
    'title: R',
    '## Hitch',
    '## Hitch',
    '## 1. In -- out',
    '## Own {#mine}',
    '## Listed\n{: #below}',
    'Text[^a]\n{: .wide #para}\n\n[^a]: Note',
    '<div markdown="1">\n## Inside\n</div>',
    '{% comment %}\n## Gone\n{% endcomment %}',
  ),
  '_guides/Knots.md': page('title: K', 'Text'),
  '_notes/quiet.md': page('title: Q'),
  'news/_posts/2024-03-09-Fair winds.md': page('categories: Sea', 'Text'),
  '_posts/2024-03-10-late.md': page('date: 2024-03-10 20:00:00 +0000', 'Text'),
  'index.md': page(
    'title: I',
    '[a]({% link gear/ropes.md %}#hitch) [b]({{ "/gear/ropes.html#mine" | relative_url }}) [c](gear/ropes.md#below)',
    '[d]({{ site.baseurl }}/gear/ropes.html) [e]({% post_url 2024-03-10-late %}) [f]({% link _guides/Knots.md %})',
    '{% raw %}`{% link nowhere.md %}`{% endraw %}',
  ),
}

const PROBES = `placed.md /far/away/ /placed.html /near/ /close.html /sketch.html /private/log.html /bare.html bare.md
  /learn/Knots/ /learn/knots/ /notes/quiet.html /news/sea/2024/03/09/Fair-winds.html /2024/03/11/late.html
  /2024/03/10/late.html /gear/ chart.png gear/cords.md
  ${'hitch-1 hitch-2 1-in--out 1-in----out own below listed para inside gone fn:a'.replace(/\S+/g, 'gear/ropes.md#$&')}`

const BUILD = ['env', 'JEKYLL_NO_BUNDLER_REQUIRE=true', 'jekyll', 'build', '--quiet', '--disable-disk-cache']

test('check finds what is broken in the site that Jekyll builds, and no more', async () => {
  const folder = folderOf('jekyll-plain')
  const links = PROBES.split(/\s+/).map((path) => `[x](${path})`)
  writeFiles(folder, { ...SITE, 'links.md': page('title: L', ...links) })
  await run(folder, BUILD)
  const { broken, falseAlarms, missed } = compareWithBuild(folder, join(folder, '_site'), { body: 'main' })
  expect({ falseAlarms, missed }).toEqual({ falseAlarms: [], missed: [] })
  expect(broken.length).toBeGreaterThan(10)
})

test('after pin and mv, Jekyll builds the site and every link arrives', async () => {
  const folder = folderOf('jekyll-moved')
  writeFiles(folder, SITE)
  markmoorIn(folder, 'pin _guides index.md --write')
  markmoorIn(folder, 'mv gear/ropes.md _guides/cords.md --write')
  markmoorIn(folder, 'mv _posts/2024-03-10-late.md _posts/2024-03-10-night.md --write')
  await run(folder, BUILD)
  const followed = followLinks(join(folder, '_site'), { body: 'main' })
  expect(followed.filter(({ fault }) => fault)).toEqual([])
  expect(followed.filter(({ href }) => /\/learn\/cords\/|night/.test(href))).toHaveLength(5)
})
