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
  'ids.md/',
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

const fenced = (head, ...lines) => [`\`\`\`${head}`, ...lines, '```'].join('\n')

const EXTENDED_IDS = [
  'words alone middle last item span raw link code icon key cell tight term other quoted in-block',
  'careful listed box figure __figure-caption_1 __figure-caption_2 __table-caption_1 __caption_1',
  '__tabbed_1_1 __tabbed_1_2 __tabbed_1_3 __tabbed_2_1 __tabbed_3_1 __tabbed_3_2 named __span-0-2 __span-0-3',
  ...'0-0 0-1 0-2 0-3 1-1 1-5 1-6 1-7 2-1 named-1 3-1 4-1 4-2 5-1'
    .split(' ')
    .map((line) => `__codelineno-${line}`),
]
const EXTENDED_PATHS =
  'gear/rope.md gear/rope.txt old/a.md old/kept.md .well-known/a.md blog/2024/03/09/sails/ news/posts/a/'

const EXTENDED = {
  'mkdocs.yml': `site_name: T
theme: {name: material}
exclude_docs: |
  *.txt
  /old/
  !kept.md
  !.well-known
plugins:
  - group: {enabled: true, plugins: [blog]}
  - group: {plugins: [{blog: {blog_dir: news}}]}
markdown_extensions:
  - attr_list
  - def_list
  - pymdownx.keys
  - pymdownx.emoji
  - pymdownx.highlight: {anchor_linenums: true, line_spans: __span}
  - pymdownx.superfences:
      custom_fences: [{name: mermaid, class: mermaid, format: !!python/name:pymdownx.superfences.fence_code_format ''}]
  - pymdownx.blocks.admonition
  - pymdownx.blocks.caption
  - pymdownx.blocks.html
  - pymdownx.blocks.tab: {alternate_style: true}`,
  'docs/gear/rope.md': '# Rope',
  'docs/gear/rope.txt': '',
  'docs/old/a.md': '# Old',
  'docs/old/kept.md': '# Kept',
  'docs/.well-known/a.md': '# Known',
  'docs/blog/posts/a.md': '---\ndate: 2024-03-09\n---\n# Sails',
  'docs/news/posts/a.md': '---\ndate: 2024-03-09\n---\n# Masts',
  'docs/ids.md': [
    '# Ids\n\nSome words {: #words }\n\n{#alone}\n\nOne\n{#middle}\ntwo\n{: .wide #last }\n\n- An item\n  {#item}',
    '[Words]{#span} <b>raw</b>{#raw} [](){#link} `a`{id=code} :smile:{#icon} ++ctrl++{#key}',
    '| A {#cell} | B{#tight} |\n| - | - |\n| a | b |\n\nTerm {#term}\n:   Its text {#other}',
    '*A*{title="a #quoted"}',
    '/// note | Careful\n    attrs: {id: careful}\n\nText\n{#in-block}\n///',
    '/// note\n    attrs:\n      id: listed\n///\n\n/// html | div#box.wide\nText\n///',
    'A\n/// figure-caption\nOne\n///\n\nB\n/// figure-caption | #figure\nTwo\n///',
    'C\n/// table-caption\nOne\n///\n\nD\n/// caption\nPlain\n///',
    '/// tab | A\na\n///\n\n/// tab | B\nb\n///\n\n/// tab | C\n    new: true\nc\n///\n\nText\n\n/// tab | D\nd\n///',
    'Text\n\n    indented\n    code',
    fenced('py', 'a', 'b'),
    fenced('mermaid', 'graph'),
    fenced('py linenums="5"', 'a', 'b', ''),
    fenced('{.py #named}', 'a'),
    `<div>\n${fenced('', 'a')}\n</div>`,
  ].join('\n\n'),
  'docs/index.md': [
    '# Links',
    ...EXTENDED_IDS.join(' ')
      .split(' ')
      .map((id) => `[x](ids.md#${id})`),
    ...EXTENDED_PATHS.split(' ').map((path) => `[x](${path})`),
  ].join('\n\n'),
}

test.each([
  ['plain', FILES],
  ['extended', EXTENDED],
])('check finds what is broken in the %s site that MkDocs builds, and no more', async (name, files) => {
  const folder = folderOf(`mkdocs-${name}`)
  writeFiles(folder, files)
  await run(folder, ['mkdocs', 'build', '--quiet'])
  const { broken, falseAlarms, missed } = compareWithBuild(folder, join(folder, 'site'), { body: 'article' })
  expect({ falseAlarms, missed }).toEqual({ falseAlarms: [], missed: [] })
  expect(broken.length).toBeGreaterThan(10)
})
