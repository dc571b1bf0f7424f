// The MkDocs profile against the real build. Needs `mkdocs` and the Material theme.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run, writeFiles } from '../support/project.js'
import { compareWithBuild } from './oracle/agreement.mjs'
import { folderOf } from './support/build.js'

const FRAGMENTS =
  'tight indented c twice_1 raw shown first para shared __tabbed_1_2 __tabbed_2_1 __tabbed_3_1'
const PATHS = [
  '../ids/',
  'ids',
  'ids.html',
  '/g/ids.md',
  '/g/sub/',
  'sub/README.md',
  '../../OUTSIDE.md',
  'no such.md',
]

const FILES = {
  'mkdocs.yml': `site_name: T
theme: {name: material}
plugins: []
markdown_extensions: [admonition, attr_list, def_list, md_in_html, pymdownx.snippets, {pymdownx.tabbed: {alternate_style: true}}]`,
  'OUTSIDE.md': '# Outside',
  'part.txt': '## Shared',
  'docs/index.md': '# Home',
  'docs/g/sub/README.md': '# Sub',
  'docs/g/ids.md': [
    '# Ids\n\n##Tight\n\n ## Indented\n\n## C#\n\n## Twice\n\n## Twice\n\n## One { id=first }\n\nText\n{: #para }',
    '<div>\n\n## Raw\n\n</div>\n\n<div markdown>\n## Shown\n</div>\n\n--8<-- "part.txt"',
    '=== "A"\n\n    a\n\n=== "B"\n\n    b\n\nText\n\n=== "C"\n\n    c',
  ].join('\n\n'),
  'docs/g/links.md': [
    '# Links',
    ...FRAGMENTS.split(' ').map((id) => `[x](ids.md#${id})`),
    ...PATHS.map((path) => `[x](${path})`),
    '<a href="sub/README.md">raw</a>',
    '!!! note\n\n    [x](in-note.md)\n\n        [x](in-code.md)',
    'Term\n:   [x](in-list.md)\n\n    [x](further.md)',
    '<details>\n\n[x](in-raw.md)\n\n</details>',
    '[x][twice]\n[twice]: gone.md\n[twice]: ids.md',
  ].join('\n\n'),
}

test('check finds what is broken in the site that MkDocs builds, and no more', async () => {
  const folder = folderOf('mkdocs')
  writeFiles(folder, FILES)
  await run(folder, ['mkdocs', 'build', '--quiet'])
  const { broken, falseAlarms, missed } = compareWithBuild(folder, join(folder, 'site'), { body: 'article' })
  expect({ falseAlarms, missed }).toEqual({ falseAlarms: [], missed: [] })
  expect(broken.length).toBeGreaterThan(10)
})
