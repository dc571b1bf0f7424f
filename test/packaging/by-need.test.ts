// Publishes every package to a registry on this machine, and installs from it what three kinds of user would.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { npmInstall, packRoot, packScoped } from '../support/pack.js'
import { packageNames, publishedName, read, run, writeFiles } from '../support/project.js'
import { startRegistry } from '../support/registry.js'

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 })

const { version } = JSON.parse(read('package.json'))
const temporary = mkdtempSync(join(tmpdir(), 'markmoor-by-need-'))

function folder(name) {
  mkdirSync(join(temporary, name))
  return join(temporary, name)
}

let registry: Awaited<ReturnType<typeof startRegistry>>
beforeAll(async () => {
  registry = await startRegistry(folder('registry'))
  const tarballs = [await packRoot(folder('umbrella')), ...(await packScoped(folder('scoped')))]
  for (const tarball of tarballs) await registry.publish(tarball)
})

afterAll(() => {
  registry?.stop()
  rmSync(temporary, { recursive: true })
})

const bytesIn = (top) =>
  readdirSync(top, { recursive: true })
    .map((path) => statSync(join(top, path)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0)

/** Installs into a project, and gives the name of every package that it then has. */
async function install(project, specs) {
  // npm's cache of the user's would keep this run's packages for good.
  await npmInstall(project, [registry.scopeFlag, `--cache=${join(temporary, 'cache')}`, ...specs])
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'))
  const names = Object.keys(packages).flatMap((path) => path.split('node_modules/').at(-1) || [])
  // docs/performance.md has these figures.
  const kB = Math.round(bytesIn(join(project, 'node_modules')) / 1000)
  console.log(`${specs.join(' ')}: ${names.length} packages, ${kB} kB`)
  return names
}

function newProject(name) {
  const project = folder(name)
  writeFiles(project, { 'package.json': JSON.stringify({ type: 'module', private: true }) })
  return project
}

async function printed(project, code) {
  writeFiles(project, { 'main.js': code })
  return (await run(project, ['node', 'main.js'])).stdout.trim()
}

// `ids` brings the types of hast, which hold no code.
const OF_UNIFIED = /^(?!@types\/).*(?:remark|rehype|unified|micromark|mdast|hast|unist|vfile)/
const OF_MARKDOWN_IT = /markdown-it|linkify-it|mdurl/
const OF_THE_COMMAND =
  /^@markmoor\/(?:cli|site.*|js-config|mend|preview|profiles|features)$|babel|htmlparser2|^ignore$|katex|toml/

test.each(['markmoor', ...packageNames.map(publishedName)])(
  '%s is published, with a README and real versions of its dependencies',
  async (name) => {
    const { versions, readme } = await (await fetch(new URL(name, registry.url))).json()
    const { dependencies = {}, publishConfig } = versions[version]
    expect(Object.values(dependencies).filter((range) => range.startsWith('workspace:'))).toEqual([])
    // npm takes a scoped package for a private one unless it is told otherwise.
    if (name.startsWith('@')) expect(publishConfig).toEqual({ access: 'public' })
    expect(readme.toLowerCase()).toMatch(new RegExp(`^# ${name}\n`))
  },
)

test('ids alone are at most 4 packages and 600 kB, and work in the host that the user has', async () => {
  const project = newProject('ids')
  const installed = await install(project, ['@markmoor/slug', '@markmoor/ids'])
  expect(installed.length, installed.join(', ')).toBeLessThanOrEqual(4)
  expect(bytesIn(join(project, 'node_modules'))).toBeLessThanOrEqual(600_000)
  const alone = `import { slug } from '@markmoor/slug'
    import ids from '@markmoor/ids/rehype'
    console.log(slug('A & b'), typeof ids)`
  expect(await printed(project, alone)).toBe('a--b function')

  await install(project, ['markdown-it'])
  const withHost = `import ids from '@markmoor/ids/markdown-it'
    import MarkdownIt from 'markdown-it'
    console.log(new MarkdownIt().use(ids, { style: 'python-markdown' }).render('# A & b'))`
  expect(await printed(project, withHost)).toBe('<h1 id="a-b">A &amp; b</h1>')
})

test('the markdown-it preset brings no remark and nothing of the command line', async () => {
  const project = newProject('markdown-it')
  const installed = await install(project, ['@markmoor/markdown-it', 'markdown-it'])
  expect(installed.filter((name) => OF_UNIFIED.test(name) || OF_THE_COMMAND.test(name))).toEqual([])
  const code = `import markmoor from '@markmoor/markdown-it'
    import MarkdownIt from 'markdown-it'
    console.log(new MarkdownIt().use(markmoor).render('# H:sub[2]O'))`
  expect(await printed(project, code)).toBe('<h1 id="h2o">H<sub>2</sub>O</h1>')
})

test('the remark preset brings no markdown-it and nothing of the command line', async () => {
  const project = newProject('remark')
  const installed = await install(project, [
    '@markmoor/remark',
    'remark-parse',
    'remark-rehype',
    'rehype-stringify',
  ])
  expect(installed.filter((name) => OF_MARKDOWN_IT.test(name) || OF_THE_COMMAND.test(name))).toEqual([])
  const code = `import markmoor from '@markmoor/remark'
    import stringify from 'rehype-stringify'
    import parse from 'remark-parse'
    import toHast from 'remark-rehype'
    import { unified } from 'unified'
    console.log(String(unified().use([parse, markmoor, toHast, stringify]).processSync('# H:sub[2]O')))`
  expect(await printed(project, code)).toBe('<h1 id="h2o">H<sub>2</sub>O</h1>')
})

test('the package with everything has the same command, and no scoped package', async () => {
  const project = newProject('everything')
  const installed = await install(project, [`${registry.url}markmoor/-/markmoor-${version}.tgz`])
  expect(installed.filter((name) => name.startsWith('@markmoor/'))).toEqual([])
  const { stdout } = await run(project, [join(project, 'node_modules/.bin/markmoor'), 'slug', 'A & b'])
  expect(stdout.trim()).toBe('a--b')
})

test('the command line brings no remark, and checks and renders a site', async () => {
  const project = newProject('cli')
  const installed = await install(project, ['@markmoor/cli'])
  expect(installed.filter((name) => OF_UNIFIED.test(name))).toEqual([])
  writeFiles(project, {
    'docs/index.md': '---\ntitle: Home\n---\n\n[Guide](guide.md#instal)\n',
    'docs/guide.md': '# Install\n\n$$x$$\n',
  })
  const markmoor = (...args) => run(project, [join(project, 'node_modules/.bin/markmoor'), ...args])
  await expect(markmoor('check', 'docs')).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/index\.md:5:1: .*Did you mean "#install"/),
  })
  writeFiles(project, { 'docs/index.md': '[Guide](guide.md#install)\n' })
  await markmoor('check', 'docs')
  await markmoor('render', 'docs', '--out', 'site')
  expect(readFileSync(join(project, 'site/guide.html'), 'utf8')).toContain('class="katex"')
})
