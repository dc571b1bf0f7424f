import { rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'

const PAGES = {
  'docs/a.md': '# A\n\n## Salt & pepper\n\n(kept)=\n## Oil\n',
  'docs/draft.md': '---\ndraft: true\n---\n# Draft\n',
}
const SINCE = 'docs --since before.json'

describe.each([
  ['mkdocs.yml', 'site_name: T'],
  ['docs/.vitepress/config.js', 'export default {}'],
  ['docusaurus.config.js', "export default { baseUrl: '/', presets: [['classic', {}]] }"],
])('beside %s', (name, text) => {
  async function indexed(flags) {
    const folder = folderOf({ ...PAGES, [name]: text })
    return { ...folder, index: JSON.parse((await folder.markmoor(`index docs ${flags}`)).out) }
  }

  test('an index from before profiles gives findings only for what has changed', async () => {
    const { index, write, findings } = await indexed('--profile none')
    write({ 'before.json': JSON.stringify({ ...index, profiles: undefined }) })
    expect(await findings(SINCE)).toEqual([])
    write({ 'docs/a.md': '# A\n\n(kept)=\n## Oil\n' })
    expect(await findings(SINCE)).toEqual([expect.stringContaining('"#salt--pepper"')])
  })

  test('an index that was made with no profile shows what the generator loses', async () => {
    const { index, write, findings } = await indexed('--profile none')
    write({ 'before.json': JSON.stringify(index) })
    expect(await findings(SINCE)).toContainEqual(expect.stringContaining('"#kept"'))
  })
})

test.each(['_part.md', 'includes/part.md'])('with no profile, the partial %s is no page', async (part) => {
  const { markmoor, write, findings, path } = folderOf({
    'docs/a.md': `# A\n\n\`\`\`{include} ${part}\n\`\`\`\n`,
    [`docs/${part}`]: '## Shared\n',
    'docs/_alone.md': '# Alone\n',
  })
  write({ 'before.json': (await markmoor('index docs')).out, 'docs/a.md': '# A\n\n## Shared\n' })
  rmSync(path(`docs/${part}`))
  expect(await findings(SINCE)).toEqual([])
  write({ 'docs/a.md': '# A\n' })
  rmSync(path('docs/_alone.md'))
  expect(await findings(SINCE)).toEqual([
    expect.stringContaining('"_alone.html" is gone'),
    expect.stringContaining('"#shared"'),
  ])
})
