// `--since REV` in repositories as teams have them.
import { execFileSync } from 'node:child_process'
import { readdirSync, rmSync } from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'

const SETTINGS = [
  'user.name=T',
  'user.email=t@example.org',
  'commit.gpgSign=false',
  'protocol.file.allow=always',
]
const PAGE = '# Knots\n\n## Bowline\n'

/** A folder in which git can be run. With `files`, it is a repository with one commit on `main`. */
function repository(files) {
  const folder = folderOf(files)
  const git = (...commands) => {
    for (const command of commands)
      execFileSync('git', [...SETTINGS.flatMap((each) => ['-c', each]), ...command.split(' ')], {
        cwd: folder.cwd,
        stdio: 'pipe',
      })
  }
  const commit = (more) => {
    folder.write(more)
    git('add -A', 'commit -qm Change')
  }
  rmSync(folder.path('.git'), { recursive: true })
  if (files) {
    git('init -q -b main')
    commit({})
  }
  const lost = async (args) => (await folder.findings(args)).map((each) => /"(.*?)"/.exec(each)[1])
  return { ...folder, git, commit, lost }
}

describe('an unchanged site has lost nothing', () => {
  const page = '# Home\n\n## Python 3.12 & Co\n\n## Set up {#Own}\n'
  test.each([
    ['Sphinx', { 'docs/conf.py': "extensions = ['myst_parser']" }, ''],
    ['Jupyter Book', { 'docs/_toc.yml': 'format: jb-book\nroot: index', 'docs/_config.yml': 'title: T' }, ''],
    [
      'MkDocs',
      { 'mkdocs.yml': 'INHERIT: base.yml', 'base.yml': 'markdown_extensions: [{toc: {separator: _}}]' },
      '',
    ],
    ['VitePress', { 'docs/.vitepress/config.mts': "export default { base: '/a/' }" }, ''],
    ['Docusaurus', { 'docusaurus.config.js': "export default { baseUrl: '/a/', presets: ['classic'] }" }, ''],
    ['a profile that is named', {}, '--profile sphinx'],
    ['a style that is named', {}, '--style docutils'],
  ])('under %s', async (_, files, flags) => {
    expect(await repository({ ...files, 'docs/index.md': page }).lost(`docs --since HEAD ${flags}`)).toEqual(
      [],
    )
  })

  test('where the installed generator is newer than package.json says', async () => {
    const { lost } = repository({
      '.gitignore': 'node_modules',
      'package.json': '{ "dependencies": { "@docusaurus/core": "^3.0.0" } }',
      'node_modules/@docusaurus/core/package.json': '{ "version": "3.10.0" }',
      'docusaurus.config.js': "export default { presets: ['classic'] }",
      'docs/a.md': '# A\n\n## Set up <!-- #own -->\n\n## More {/* #other */}\n',
    })
    expect(await lost('--since HEAD')).toEqual([])
  })
})

describe('a branch that is behind', () => {
  function behind() {
    const site = repository({ 'a.md': PAGE })
    site.git('branch topic')
    site.commit({ 'a.md': `${PAGE}\n## Hitch\n`, 'b.md': '# B' })
    site.git('tag v2', 'checkout -q topic')
    site.commit({ 'c.md': '# C' })
    site.write({ 'a.md': '# Knots\n' })
    return site
  }

  test('answers only for what it has removed, unless a release or an exact range is named', async () => {
    const { lost } = behind()
    for (const since of ['main', 'main...HEAD', 'main...', 'v2...HEAD'])
      expect(await lost(`--since ${since}`)).toEqual(['#bowline'])
    for (const since of ['v2', 'main..HEAD'])
      expect(await lost(`--since ${since}`)).toEqual(['#bowline', '#hitch', 'b.html'])
  })

  test('answers for both sides of a merge that is being made', async () => {
    const { git, write, lost } = behind()
    git('checkout -q a.md', 'merge -q --no-commit main')
    write({ 'a.md': PAGE })
    expect(await lost('--since main')).toEqual(['#hitch'])
  })

  test('is told that a range must end in HEAD', async () => {
    const { status, err } = await behind().markmoor('check --since topic...main')
    expect([status, err]).toEqual([2, expect.stringContaining('must end in HEAD')])
  })
})

test("a submodule's pages are compared with the commit that the revision names, also in a hook", async () => {
  const inner = repository({ 'a.md': PAGE })
  const { git, commit, write, lost, path } = repository({ 'index.md': '# Home' })
  git(`submodule -q add ${inner.cwd} shared`)
  commit({})
  expect(await lost('--since HEAD')).toEqual([])
  write({ 'shared/a.md': '# Knots\n' })
  vi.stubEnv('GIT_DIR', path('.git'))
  const found = await lost('--since HEAD').finally(() => vi.unstubAllEnvs())
  expect(found).toEqual(['#bowline'])
  git('submodule -q deinit -f shared')
  expect(await lost('--since HEAD')).toEqual([])
})

test('a worktree is compared with its own HEAD', async () => {
  const { git, commit, write, lost } = repository({ '.gitignore': 'trees', 'a.md': PAGE })
  git('worktree add -q trees/topic')
  commit({ 'b.md': '# B' })
  write({ 'trees/topic/a.md': '# Knots\n' })
  expect(await lost('trees/topic --since HEAD')).toEqual(['#bowline'])
  expect(await lost('trees/topic --since main')).toEqual(['#bowline'])
})

test('a sparse checkout has not lost what it leaves out', async () => {
  const { git, lost } = repository({ 'docs/a.md': PAGE, 'other/b.md': PAGE })
  git('sparse-checkout set docs')
  expect(await lost('--since HEAD')).toEqual([])
})

test('a partial clone fetches the old pages all at once', async () => {
  const pages = (text) => Object.fromEntries([1, 2, 3].map((each) => [`${each}.md`, `# ${each}\n${text}`]))
  const origin = repository(pages('## Old'))
  origin.commit(pages(''))
  origin.git('config uploadpack.allowFilter true', 'config uploadpack.allowAnySHA1InWant true')
  const { git, lost, path } = repository()
  git(`clone -q --filter=blob:none file://${origin.cwd} .`)
  const fetches = () => readdirSync(path('.git/objects/pack')).filter((name) => name.endsWith('.pack')).length
  const before = fetches()
  expect(await lost('--since HEAD~1')).toEqual(['#old', '#old', '#old'])
  expect(fetches()).toBe(before + 1)
})
