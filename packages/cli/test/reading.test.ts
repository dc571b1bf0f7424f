// Which files and addresses the command sees, and how it names them.
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'
import { root, run } from '../../../test/support/project.js'

const BROKEN = '[x](gone.md)'
const places = (findings) => findings.map((each) => each.split(' ')[0])

test.each(['.', 'docs', 'docs/build', 'docs/build/[x]'])(
  'a folder that a nested .gitignore takes back in is checked from %s, less what is ignored in it',
  async (from) => {
    const { findings } = folderOf({
      '.gitignore': 'build/\n*.draft.md\n?x?/\n',
      'docs/.gitignore': '!build/\n!?x?/\n',
      'docs/build/[x]/a.md': BROKEN,
      'docs/build/[x]/b.draft.md': BROKEN,
      'build/c.md': BROKEN,
    })
    expect(places(await findings(from))).toEqual(['docs/build/[x]/a.md:1:1'])
  },
)

test('annotations count from GITHUB_WORKSPACE, and text from the working directory', async () => {
  const { cwd, path } = folderOf({ 'website/docs/a.md': BROKEN })
  const check = async (format) => {
    const command = ['node', `${root}packages/cli/dist/markmoor.js`, 'check', '--format', format]
    return (await run(path('website'), command, { GITHUB_WORKSPACE: cwd }).catch((error) => error)).stdout
  }
  expect(await check('github')).toMatch(/^::warning file=website\/docs\/a\.md,/)
  expect(await check('text')).toMatch(/^docs\/a\.md:1:1/)
})

test("an object's data is checked, and so is an id that only looks like a footnote's", async () => {
  const page = [
    '<object data="gone.svg"></object> <object data="b.md"></object> <i data="x"></i>',
    '[a](#fn-main) [b](b.md#fn-main) [c](#fn2x)',
    '[a](#fn1) [b](#fnref1:2) [c](#fn:name) [d](#fnref2:name) [e](#user-content-fn-name) [f](#fn-1)',
  ]
  const { findings } = folderOf({ 'a.md': page.join('\n\n'), 'b.md': '' })
  expect(places(await findings())).toEqual(['a.md:1:1', 'a.md:3:1', 'a.md:3:15', 'a.md:3:33'])
})

test('a special space after "#" is named, except in code', async () => {
  const page =
    '##\u00a0A\n\n> - #\u3000B\n\n:::note\n#\u00a0C\n:::\n\n```\n#\u00a0D\n```\n\n# \u00a0E #\u00a0F'
  expect(await folderOf({ 'a.md': page }).findings()).toEqual([
    'a.md:1:3 A no-break space (U+00A0) follows the "#", so this is no heading. Type a plain space.',
    expect.stringMatching(/^a.md:3:6 A special space \(U\+3000\)/),
    expect.stringMatching(/^a.md:6:2 /),
  ])
})

test.each([
  ['{\n  "style": "github",\n}', '3:1: the JSON cannot have "}"'],
  ['{\r\n  "style": github\r\n}', '2:12: the JSON cannot have "g"'],
  ['{\n  // why\n}', '2:3: the JSON cannot have "/"'],
  ['{ "toc": tru }', '1:13: the JSON cannot have " "'],
  ['{ "root": "a\\d" }', '1:14: the JSON cannot have "d"'],
  ['{}\n{}', '2:1: the JSON cannot have "{"'],
  ['{\n  "style": "git', '2:16: the JSON ends too early'],
])('the config %j has its fault at %s', async (text, fault) => {
  const { err } = await folderOf({ 'markmoor.config.json': text, 'a.md': '' }).markmoor('check')
  expect(err).toContain(`markmoor.config.json:${fault}`)
})

test('markmoor/site works in a bundle, far from its libraries', async () => {
  const { cwd, path } = folderOf({
    ...config({}),
    '.gitignore': 'c.md',
    'a.md': '---\ntitle: >-\n  Folded\n---',
    'b.md': '+++\ntitle = "Quoted"\n+++',
    'c.md': '',
  })
  const contents = `import { indexSite, loadConfig } from 'markmoor/site'
    loadConfig().then((config) => indexSite('.', config))
      .then(({ pages }) => console.log(Object.values(pages).map(({ title }) => title).join()))`
  await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: 'node',
    outfile: path('out.cjs'),
    tsconfigRaw: {},
  })
  expect((await run(cwd, ['node', 'out.cjs'])).stdout).toBe('Folded,Quoted\n')
})
