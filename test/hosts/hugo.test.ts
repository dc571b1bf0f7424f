// The Hugo profile against the real build. Needs `hugo`.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run, writeFiles } from '../support/project.js'
import { compareWithBuild, markmoorIn } from './oracle/agreement.mjs'
import { followLinks } from './oracle/built-site.mjs'
import { folderOf } from './support/build.js'

const page = (fields, ...blocks) => `---\n${fields}\n---\n\n${blocks.join('\n\n')}\n`
const links = (paths) => paths.split(/\s+/).map((path) => `[x](${path})`)
const LAYOUT = '<main>{{ .Content }}</main>'

const SITE = {
  'hugo.toml': `baseURL = 'https://example.org/'
[permalinks]
posts = '/:year/:month/:slug/'
[uglyURLs]
old = true
[[module.mounts]]
source = 'content'
target = 'content'
[[module.mounts]]
source = 'extra'
target = 'content/more'
`,
  'layouts/all.html': LAYOUT,
  'static/Chart.png': '',
  'extra/mounted.md': page('title: M', '## Deck', '## Deck', '[x](#deck-1)'),
  'content/docs/FAQ.md': page(
    'title: Q\naliases: [/help/, former]\ntags: [Deep Water]',
    '## Mooring',
    '## Mooring',
    '## In -- out',
    '## Own {#mine}',
    '## Oil &amp; `gas`',
    '<a id="raw"></a>',
    'Note[^a]\n\n[^a]: Text',
  ),
  'content/docs/Two Words.md': page('title: W'),
  'content/docs/named.md': page('slug: Other'),
  'content/docs/placed.md': page('url: /Far/away/'),
  'content/docs/sketch.md': page('draft: true'),
  'content/docs/later.md': page('date: 2999-01-01'),
  'content/docs/Boat/index.md': page('slug: ship', '![x](Hull.png)'),
  'content/docs/Boat/Hull.png': '',
  'content/docs/Boat/inner.md': page('title: I'),
  'content/docs/deep/leaf.md': page('title: L'),
  'content/hidden/_index.md': page('cascade: {build: {render: never}}'),
  'content/hidden/secret.md': page('title: S'),
  'content/old/wreck.md': page('title: W'),
  'content/posts/first.md': page('title: Fair Winds!\ndate: 2024-03-31T23:00:00-05:00'),
  'content/docs/start.md': page(
    'title: S',
    '[a]({{< ref "FAQ.md#mooring" >}}) [b]({{< relref "/docs/faq" >}}#mine) [c]({{% ref path="leaf" %}})',
    '[d][d] ![e](/Chart.png) [f](/docs/faq/) [g](../faq/#mooring-1)\n\n[d]: {{< ref "../posts/first.md" >}}',
  ),
}

const PROBES =
  links(`/docs/FAQ/ FAQ.md /help/ /docs/former/ /docs/two-words/ /docs/other/ /docs/named/ /Far/away/
  /docs/placed/ /docs/sketch/ /docs/later/ /docs/ship/Hull.png /docs/boat/ /docs/ship/inner/ /docs/deep/ /docs/
  /hidden/secret/ /old/wreck.html /old/wreck/ /2024/03/fair-winds/ /posts/first/ /more/mounted/ /tags/deep-water/
  /tags/shallow/ /chart.png /sitemap.xml ../faq/#mooring-2 ../faq/#in--out ../faq/#in----out ../faq/#own
  ../faq/#oil--gas ../faq/#raw ../faq/#fn:1`)

const TRANSLATED = {
  'config/_default/hugo.yaml': 'baseURL: https://example.org/\ndefaultContentLanguageInSubdir: true',
  'config/_default/languages.yaml': 'en: {weight: 1}\nde: {weight: 2}',
  'layouts/all.html': LAYOUT,
  'content/a/ropes.md': page('title: R', '## Hitch'),
  'content/a/ropes.de.md': page('title: T', '## Stek'),
  'content/a/sails.de.md': page('slug: segel'),
  'content/a/alone.md': page('title: A'),
  'content/a/links.de.md': page(
    'title: L',
    ...links(
      'ropes.md#stek ropes.md#hitch /a/ropes#stek alone.md /en/a/alone/ /de/a/alone/ ../segel/ /de/a/sails/',
    ),
    '[x]({{< ref path="ropes" lang="en" >}}#hitch)',
  ),
}

async function built(name, files) {
  const folder = folderOf(`hugo-${name}`)
  writeFiles(folder, files)
  await run(folder, ['hugo', '--quiet', '--cleanDestinationDir'])
  return folder
}

test.each([
  ['plain', { ...SITE, 'content/docs/links.md': page('title: L', ...PROBES) }, 15],
  ['translated', TRANSLATED, 3],
])('check finds what is broken in the %s site that Hugo builds, and no more', async (name, files, least) => {
  const folder = await built(name, files)
  const { broken, falseAlarms, missed } = compareWithBuild(folder, join(folder, 'public'), { body: 'main' })
  expect({ falseAlarms, missed }).toEqual({ falseAlarms: [], missed: [] })
  expect(broken.length).toBeGreaterThan(least)
})

test('after pin and mv, Hugo builds the site and every link arrives', async () => {
  const folder = await built('moved', SITE)
  markmoorIn(folder, 'pin extra --write')
  markmoorIn(folder, 'mv content/docs/FAQ.md content/help-desk/Answers.md --write')
  markmoorIn(folder, 'mv content/docs/start.md content/start.md --write')
  await run(folder, ['hugo', '--quiet', '--cleanDestinationDir'])
  const followed = followLinks(join(folder, 'public'), { body: 'main' })
  expect(followed.filter(({ fault }) => fault)).toEqual([])
  expect(followed.filter(({ href }) => href.includes('help-desk/answers/')).length).toBeGreaterThan(2)
})
