import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'

const site = {
  'guide.md': '# Set up\n\n## Salt & pepper\n\n## Café\n\n## Higher-level abstractions\n\n## 安装\n',
  'gear/ropes.md': '# Hitch',
  'gear/Moon.png': '',
  'api/index.md': '',
  'twins/a b.md': '',
  'twins/A B.md': '',
  'résumé.md': '',
}

describe('--fix', () => {
  test.each([
    ['[a](Guide.md#Set-Up "T")', '[a](guide.md#set-up "T")'],
    ['[a](GEAR/Ropes) ![a](./gear/moon.PNG)', '[a](gear/ropes) ![a](./gear/Moon.png)'],
    ['[a](re\u0301sume\u0301.md) [a](guide.md#cafe%CC%81)', '[a](résumé.md) [a](guide.md#caf%C3%A9)'],
    ['[a](guide.md##set-up)', '[a](guide.md#set-up)'],
    ['[a][r] [b][r]\n\n[r]: guide.md#salt-pepper', '[a][r] [b][r]\n\n[r]: guide.md#salt--pepper'],
    ['<a href="guide.html#cafe">', '<a href="guide.html#café">'],
    ['# Own\n\n[a](#OWN) [a](##own) `[a](#OWN)`', '# Own\n\n[a](#own) [a](#own) `[a](#OWN)`'],
    ['[a](ropes.md) [a](./old/ropes#Hitch)', '[a](gear/ropes.md) [a](./gear/ropes#hitch)'],
  ])('mends %j', async (before, after) => {
    const { markmoor, text } = folderOf({ ...site, 'page.md': before })
    const { status, err } = await markmoor('check --fix')
    expect([text('page.md'), status]).toEqual([after, 0])
    expect(err).toMatch(/^Mended \d findings? in page\.md\.\n/)
  })

  test.each([
    '[a](guide.md#actions)',
    '[a](guide.md#setup)',
    '[a](guide.md#_1)',
    '[a](gide.md)',
    '[a](<twins/a B.md>)',
    '[a](api/ropes.md)',
    '[a](ropes.md#other)',
    '[a](gone/index.md)',
    '[a](ropes)',
  ])('only reports %j', async (page) => {
    const { findings, text } = folderOf({ ...site, 'page.md': page })
    expect([(await findings('--fix')).length, text('page.md')]).toEqual([1, page])
  })

  test('leaves what is ignored, and pages that were not named', async () => {
    const { markmoor, text } = folderOf({ ...site, 'a.md': '[a](Guide.md)', 'b.md': '[a](Guide.md)' })
    await markmoor('check --fix --ignore broken-link')
    await markmoor('check a.md --fix')
    expect([text('a.md'), text('b.md')]).toEqual(['[a](guide.md)', '[a](Guide.md)'])
  })

  test("looks in a generator's folder of images", async () => {
    const { markmoor, text } = folderOf({
      '.vitepress/config.js': '',
      'a.md': '![x](/X.png)',
      'public/x.png': '',
    })
    await markmoor('check --fix')
    expect(text('a.md')).toBe('![x](/x.png)')
  })

  test("follows a generator's URLs", async () => {
    const page = '<a href="../B/#salt--pepper">b</a>'
    const { markmoor, text } = folderOf({
      'mkdocs.yml': 'site_name: T',
      'docs/a.md': page,
      'docs/b.md': '# Salt & pepper',
    })
    await markmoor('check --fix')
    expect(text('docs/a.md')).toBe('<a href="../b/#salt-pepper">b</a>')
  })
})

describe('--fix --since', () => {
  async function fixed(before, after) {
    const folder = folderOf(before)
    rmSync(folder.path('.git'), { recursive: true })
    for (const args of ['init -q', 'add -A', '-c user.name=T -c user.email=t@example.com commit -qm T'])
      execFileSync('git', args.split(' '), { cwd: folder.cwd })
    for (const file of Object.keys(after)) rmSync(folder.path(file), { force: true })
    folder.write(Object.fromEntries(Object.entries(after).filter(([, text]) => text !== null)))
    return { ...folder, left: await folder.findings('--since HEAD --fix') }
  }

  test('keeps an old id as a label', async () => {
    const { text, left } = await fixed(
      { 'a.md': '# A\n\n## Set up\n' },
      { 'a.md': '# A\r\n\r\n## Installing\r\n' },
    )
    expect([text('a.md'), left]).toEqual(['# A\r\n\r\n(set-up)=\r\n## Installing\r\n', []])
  })

  test('keeps it in HTML for MkDocs, and leaves the title first', async () => {
    const { text, left } = await fixed(
      { 'mkdocs.yml': 'site_name: T', 'docs/a.md': '# A\n\n## Set up\n' },
      { 'docs/a.md': '# B\nText\n## Installing\n' },
    )
    expect([text('docs/a.md'), left]).toEqual([
      '# B\n\n<a id="a"></a>\n\nText\n\n<a id="set-up"></a>\n\n## Installing\n',
      [],
    ])
  })

  describe('under Docusaurus', () => {
    const site = { 'docusaurus.config.js': "export default { presets: ['classic'] }" }
    const kept = /^# A\n\n## Installing \{(?:#set-up|\/\* #set-up \*\/)\}\n$/

    test('writes it into the heading, and mends the links to the id that it replaces', async () => {
      const { text, left } = await fixed(
        { ...site, 'docs/a.md': '# A\n\n## Set up\n' },
        { 'docs/a.md': '# A\n\n## Installing\n', 'docs/b.md': '[a](a.md#installing)' },
      )
      expect([text('docs/a.md'), text('docs/b.md'), left]).toEqual([
        expect.stringMatching(kept),
        '[a](a.md#set-up)',
        [],
      ])
    })

    test('leaves a heading that has its own id, and names the form that is accepted', async () => {
      const page = '# A\n\n## Installing {#own}\n'
      const { text, left } = await fixed(
        { ...site, 'docs/a.md': '# A\n\n## Set up\n' },
        { 'docs/a.md': page },
      )
      expect([text('docs/a.md'), left]).toEqual([page, [expect.stringContaining('<Link id="set-up" />')]])
    })
  })

  test('does not guess which of two headings is left', async () => {
    const { text, left } = await fixed(
      { 'a.md': '# A\n\n## One\n\n## Two\n' },
      { 'a.md': '# A\n\n## Both\n' },
    )
    expect([text('a.md'), left.length]).toEqual(['# A\n\n## Both\n', 2])
  })

  test.each([
    ['# Knots\n\n## Hitch\n\n## Bend\n\n## More\n', '[a](new.md#hitch)'],
    ['# Knots\n\n## Hitch\n', '[a](old.md#hitch)'],
  ])('follows a renamed page only if it has all its headings: %j', async (page, link) => {
    const { text } = await fixed(
      { 'a.md': '[a](old.md#hitch)', 'old.md': '# Knots\n\n## Hitch\n\n## Bend\n' },
      { 'old.md': null, 'new.md': page },
    )
    expect(text('a.md')).toBe(link)
  })
})

test.each([
  ['actions', undefined],
  ['abstractions', 'higher-level-abstractions'],
  ['pepper-and-salt', 'salt--pepper'],
  ['setup', 'set-up'],
])('#%s suggests %s', async (id, suggestion) => {
  const [finding] = await folderOf({ ...site, 'page.md': `[a](guide.md#${id})` }).findings()
  expect(/Did you mean "#(.*)"/.exec(finding)?.[1]).toBe(suggestion)
})
