// Installs the built project outside the checkout in each way that users can, with plain npm.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { publint } from 'publint'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { npmInstall, packRoot, packScoped } from '../support/pack.js'
import { packageNames, publishedName, read, root, run, writeFiles } from '../support/project.js'

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 })

const temporary = mkdtempSync(join(tmpdir(), 'markmoor-packaging-'))
afterAll(() => rmSync(temporary, { recursive: true }))

function folder(name) {
  mkdirSync(join(temporary, name))
  return join(temporary, name)
}

let umbrella = ''
let scoped = []
beforeAll(async () => {
  umbrella = await packRoot(folder('umbrella'))
  scoped = await packScoped(folder('scoped'))
})

/** A repository of the working tree as it is now, with nothing built. */
async function gitUrl() {
  const copy = folder('repository')
  const filter = (path) => path === root || !['.git', 'node_modules', 'dist'].includes(basename(path))
  cpSync(root, copy, { recursive: true, filter })
  const git = [
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
  ]
  for (const args of [['init'], ['add', '.'], ['commit', '-qm', 'Copy']]) await run(copy, [...git, ...args])
  return `git+${pathToFileURL(copy)}`
}

const nameOf = (tarball) => basename(tarball).replace(/-\d.*/, '')

const toScoped = (code) =>
  code
    .replace(/'markmoor(\/style\.css)?'/g, "'@markmoor/core$1'")
    .replace(/'markmoor(\/(?:vitepress|docusaurus|astro|eleventy))'/g, "'@markmoor/integrations$1'")
    .replaceAll("'markmoor/", "'@markmoor/")

// The root's command has a copy of the core, and this imports the other.
const CONFIG = `import { defineDirective, h, option } from 'markmoor'
const stars = defineDirective({
  options: { count: option.integer },
  run: ({ options }) => h('p', {}, '★'.repeat(options.count)),
})
export default { directives: { stars } }`

// The hosts, at the versions that the workspace has.
const hosts = ['markdown-it', 'unified', 'remark-parse', 'remark-rehype', 'rehype-stringify'].map(
  (name) => `${name}@${JSON.parse(read('node_modules', name, 'package.json')).version}`,
)

test.each([
  ['the root tarball', () => [umbrella], String],
  ['the scoped tarballs', () => scoped, toScoped],
  ['a git URL', async () => [await gitUrl()], String],
])('installing %s gives imports, types and the command', async (name, specs, rename) => {
  const project = folder(name)
  const compilerOptions = {
    strict: true,
    noUncheckedSideEffectImports: true,
    noUncheckedIndexedAccess: true,
    module: 'nodenext',
    target: 'es2023',
    types: [],
  }
  writeFiles(project, {
    'package.json': JSON.stringify({ type: 'module', private: true }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'consumer.ts': rename(read('test/fixtures/consumer.ts')),
    'stylesheet.ts': rename("import 'markmoor/style.css'"),
  })
  await npmInstall(project, [...(await specs()), ...hosts])
  await run(project, [join(root, 'node_modules/.bin/tsc')])

  const output = JSON.parse((await run(project, ['node', 'consumer.js'])).stdout)
  expect(output.html.map((html) => html.replace('&#x26;', '&amp;'))).toEqual(
    Array(2).fill('<h1 id="salt-pepper">Salt &amp; pepper</h1>\n<p><b>NOW</b></p>\n<p>★★★</p>'),
  )
  expect(output.ids).toEqual(['salt-pepper', 'salt-pepper', 'salt--pepper'])
  expect(output.site).toEqual(['function', 'function', 'function'])
  expect(output.integrations).toEqual(['Harbour', 'function'])
  expect(existsSync(new URL(output.stylesheet))).toBe(true)

  writeFiles(project, {
    'markmoor.config.js': rename(CONFIG),
    '.gitignore': 'draft.md',
    'docs/draft.md': '[gone](gone.md)',
    'docs/page.md': '---\nsubstitutions: { many: 3 }\n---\n\n::stars{count="{{ many }}"}\n\n$$x$$\n',
  })
  await run(project, [join(project, 'node_modules/.bin/markmoor'), 'render', 'docs', '--out', 'site'])
  expect(readFileSync(join(project, 'site/page.html'), 'utf8')).toMatch(/<p>★★★<\/p>.*class="katex"/s)
  expect(existsSync(join(project, 'site/draft.html'))).toBe(false)
})

/** arethetypeswrong installs nothing, yet follows `#core`, so a scoped package is given its siblings. */
async function withSiblings(tarball) {
  const top = folder(`${basename(tarball)}-whole`)
  const unpack = (file, into) => {
    mkdirSync(join(top, into), { recursive: true })
    return run(join(top, into), ['tar', '-xzf', file, '--strip-components=1'])
  }
  await unpack(tarball, 'package')
  for (const sibling of scoped.filter((each) => each !== tarball))
    await unpack(sibling, `package/node_modules/@markmoor/${nameOf(sibling).replace('markmoor-', '')}`)
  await run(top, ['tar', '-czf', 'whole.tgz', 'package'])
  return join(top, 'whole.tgz')
}

describe.each([
  'markmoor',
  ...packageNames.map((name) => publishedName(name).replace('@markmoor/', 'markmoor-')),
])('%s', (name) => {
  const tarball = () => [umbrella, ...scoped].find((path) => nameOf(path) === name)

  test('passes publint', async () => {
    const bytes = new Uint8Array(readFileSync(tarball()))
    const { messages } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' })
    expect(messages).toEqual([])
  })

  // The command has nothing to import.
  test.skipIf(name === 'markmoor-cli')('passes arethetypeswrong', async () => {
    const flags = ['--profile', 'esm-only', '--no-definitely-typed']
    const file = name === 'markmoor' ? umbrella : await withSiblings(tarball())
    const { stdout } = await run(root, [join(root, 'node_modules/.bin/attw'), file, ...flags])
    expect(stdout).toContain('🟢')
  })
})
