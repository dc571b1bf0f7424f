import { execFileSync } from 'node:child_process'
import { existsSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'

const gitIn = (cwd) => (command) =>
  execFileSync('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.org', ...command.split(' ')], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  })

/** A real repository with one commit, and its index in before.json. */
async function released(files, prepare = () => {}) {
  const folder = folderOf(files)
  const git = gitIn(folder.cwd)
  rmSync(folder.path('.git'), { recursive: true })
  prepare(folder)
  for (const command of ['init -q', 'add -A', 'commit -qm One --no-gpg-sign']) git(command)
  folder.write({ 'before.json': (await folder.markmoor('index docs')).out })
  const move = (from, to) => renameSync(folder.path(from), folder.path(to))
  return { ...folder, git, move }
}

const KNOTS = '# Knots\n\n## Bowline\n\n## Hitch\n'

describe.each(['before.json', 'HEAD'])('since %s', (since) => {
  const args = `docs --since ${since}`

  test('a moved page is one finding, and its anchors are looked for where a redirect leads', async () => {
    const { findings, move, write } = await released({ 'docs/old.md': KNOTS, 'docs/b.md': '# B' })
    move('docs/old.md', 'docs/new.md')
    expect(await findings(args)).toEqual([
      'docs/old.md:1:1 The page at "old.html" is gone, with its 3 anchors. It seems to have become "new.html". To keep its links, redirect it there.',
    ])
    write(config({ redirects: { '/old.html': 'between.html', 'between.html': '/new.html' } }))
    expect(await findings(args)).toEqual([])
    write({ 'docs/new.md': KNOTS.replace('Hitch', 'Bend') })
    expect(await findings(args)).toEqual([expect.stringMatching(/^docs\/new.md:5:1 The anchor "#hitch"/)])
  })

  test.each([
    [{}, 'is gone. To keep its links, redirect it to another page.'],
    [{ 'a.html': 'none.html' }, 'Its redirect leads to "/none.html", where there is no page.'],
    [{ 'a.html': 'a.html' }, 'Its redirect leads to "/a.html"'],
    [{ 'a.html': 'https://example.org/' }],
    [{ '/*': '/b.html#b' }],
  ])('a page with no headings, and the redirects %j', async (redirects, message) => {
    const { findings, path, write } = await released({ 'docs/a.md': 'Words.', 'docs/b.md': '# B' })
    rmSync(path('docs/a.md'))
    write(config({ redirects }))
    expect(await findings(args)).toEqual(message ? [expect.stringContaining(message)] : [])
  })

  test("the generator's own redirect answers it", async () => {
    const { findings, move, write } = await released({ 'mkdocs.yml': 'site_name: T', 'docs/old.md': KNOTS })
    move('docs/old.md', 'docs/new.md')
    expect(await findings(args)).toEqual([expect.stringMatching(/become "\/?new\/"/)])
    write({ 'mkdocs.yml': 'site_name: T\nplugins:\n- redirects:\n    redirect_maps: {old.md: new.md}' })
    expect(await findings(args)).toEqual([])
  })

  test("a partial's anchors count for the page that shows them", async () => {
    const page = "import Part from './_part.mdx'\n\n# A\n\n"
    const { findings, write } = await released({
      'docusaurus.config.js': "export default { baseUrl: '/kit/', presets: [['classic', {}]] }",
      'docs/a.mdx': `${page}## Own\n\n<Part />`,
      'docs/_part.mdx': '## Shared',
    })
    write({ 'docs/a.mdx': `${page}<Part />`, 'docs/_part.mdx': '## Shared\n\n## Own' })
    expect(await findings(args)).toEqual([])
    write({ 'docs/a.mdx': '# A\n\n## Own' })
    expect(await findings(args)).toEqual([expect.stringMatching(/^docs\/a.mdx.*"#shared"/)])
  })

  test('a change of style names the aliases that undo it', async () => {
    const files = { ...config({ style: 'python-markdown' }), 'docs/a.md': '# Salt & oil\n\n## A\n\n## A' }
    const { findings, write } = await released(files)
    write(config({}))
    const hint = expect.stringContaining('aliases: ["python-markdown"]')
    expect(await findings(args)).toEqual([hint, hint])
    write(config({ aliases: ['python-markdown'] }))
    expect(await findings(args)).toEqual([])
  })
})

describe('a revision', () => {
  test('leaves the work tree and the index of git alone', async () => {
    const { findings, git, write, bytes } = await released({ 'docs/a b é.md': '# A' })
    write({ 'docs/a b é.md': '# B' })
    const before = [git('status --porcelain'), bytes('.git/index')]
    expect(await findings('--since HEAD')).toHaveLength(1)
    expect([git('status --porcelain'), bytes('.git/index')]).toEqual(before)
  })

  test('has its config read, and never run', async () => {
    const { findings, path, write, git } = await released({ 'docs/a.md': '# Salt & oil' })
    write({
      'markmoor.config.mjs': `import { writeFileSync } from 'node:fs'
        writeFileSync(${JSON.stringify(path('ran'))}, '')
        export default { style: 'python-markdown' }`,
    })
    git('add -A')
    git('commit -qm Two --no-gpg-sign')
    rmSync(path('markmoor.config.mjs'))
    expect(await findings('--since HEAD')).toEqual([expect.stringContaining('"#salt-oil"')])
    expect(existsSync(path('ran'))).toBe(false)
  })

  test('has what its pages include or link to, also where an archive would not', async () => {
    const files = {
      '.gitattributes': 'docs export-ignore',
      'README.md': '# Home',
      'docs/_part.md': '## Part',
    }
    const { findings, write, path } = await released(
      { ...files, 'docs/a.md': '# A\n\n::include[_part.md]' },
      ({ path }) => symlinkSync('../README.md', path('docs/index.md')),
    )
    rmSync(path('docs/_part.md'))
    write({ 'docs/a.md': '# A\n\n## Part', 'README.md': '# Start' })
    expect(await findings('docs --since HEAD')).toEqual([expect.stringMatching(/^docs\/index.md.*"#home"/)])
  })

  test('with no profile is taken to have had the URLs that are built today', async () => {
    const { findings, write, path } = await released({ 'docs/a.md': KNOTS, 'docs/b.md': '', 'docs/c.md': '' })
    for (const name of ['b', 'c']) rmSync(path(`docs/${name}.md`))
    write({
      'out/a/index.html': '<h1 id="knots">Knots</h1><h2 id="bowline">Bowline</h2>',
      'out/b/index.html': '<meta http-equiv="refresh" content="0; url=../a/">',
    })
    expect(await findings('docs --built out --since HEAD')).toEqual([
      expect.stringContaining('The page at "c/" is gone'),
      expect.stringContaining('"#hitch"'),
    ])
  })

  test('that git does not have gets a message, which knows a shallow clone', async () => {
    const { markmoor, git, cwd } = await released({ 'docs/a.md': '# A' })
    git('commit -qm Two --allow-empty --no-gpg-sign')
    git(`clone -q --depth 1 file://${cwd} clone`)
    const refusal = (text) => ({ status: 2, err: expect.stringContaining(text) })
    expect(await markmoor('check docs --since v9')).toMatchObject(refusal('neither a file nor a revision'))
    expect(await markmoor('check clone --since HEAD~1')).toMatchObject(refusal('shallow clone'))
    expect(await markmoor('check clone --since HEAD')).toMatchObject({ status: 0 })
  })
})

test.each([
  ['## On a PC\n\nInstall it with winget, then restart.\n', true],
  ['## Licence\n\nAnyone may copy this work.\n', false],
])('--fix gives the old id to a reworded section, and not to a new one: %j', async (section, isKept) => {
  const page = (middle) => ({ 'docs/a.md': `# A\n\n${middle}\n## End\n` })
  const { markmoor, write, text } = await released(page('## Windows\n\nInstall it with winget.\n'))
  write(page(section))
  expect((await markmoor('check docs --since HEAD --fix')).status).toBe(isKept ? 0 : 1)
  expect(text('docs/a.md').includes('(windows)=')).toBe(isKept)
})
