// `@markmoor/slug` and `@markmoor/ids` load with `require` as well as `import`, with the right types for each.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { npmInstall, packScoped } from '../support/pack.js'
import { root, run, writeFiles } from '../support/project.js'

const project = mkdtempSync(join(tmpdir(), 'markmoor-small-'))
afterAll(() => rmSync(project, { recursive: true }))

const bin = (name) => join(root, 'node_modules/.bin', name)
let tarballs = []

beforeAll(async () => {
  tarballs = (await packScoped(project)).filter((path) => /markmoor-(?:slug|ids)-\d/.test(path))
  writeFiles(project, { 'package.json': '{ "private": true }' })
  await npmInstall(project, [...tarballs, 'markdown-it', 'unified', '@types/mdast', 'jest@29'])
})

const REQUIRES = `const { createSlugger, slug } = require('@markmoor/slug')
const md = require('markdown-it')().use(require('@markmoor/ids/markdown-it'), { slugger: createSlugger() })
const tree = { type: 'element', tagName: 'h1', properties: {}, children: [{ type: 'text', value: 'A & b' }] }
require('@markmoor/ids/rehype')()(tree, { data: {} })
const got = [slug('A & b'), md.render('# A').trim(), tree.properties.id, typeof require('@markmoor/ids/remark').default]`
const WANTED = JSON.stringify(['a--b', '<h1 id="a">A</h1>', 'a--b', 'function'])

test('Node requires them, also where it cannot require a module', async () => {
  writeFiles(project, { 'main.cjs': `${REQUIRES}\nconsole.log(JSON.stringify(got))` })
  const flags = process.features.require_module ? ['--no-experimental-require-module'] : []
  expect((await run(project, ['node', ...flags, 'main.cjs'])).stdout.trim()).toBe(WANTED)
})

test("Jest's default set-up loads them", async () => {
  writeFiles(project, { 'ids.test.js': `${REQUIRES}\ntest('ids', () => expect(got).toEqual(${WANTED}))` })
  const { stdout } = await run(project, ['npx', 'jest', '--json', '--no-cache'])
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 1, success: true })
})

const USES = `new MarkdownIt().use(forMarkdownIt, { style: 'pandoc' })
const options: Options = { permalink: ({ node, children }) => ({ symbol: node.tag, title: children }) }
// @ts-expect-error
forMarkdownIt(new MarkdownIt(), { ...options, style: 'gitlab' })
const id: string = slug('A', { name: 'github', keepCase: true })`

test('their types fit the hosts, for import and for require', async () => {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', types: [], noEmit: true }
  writeFiles(project, {
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'imports.mts': `import forMarkdownIt, { type Options } from '@markmoor/ids/markdown-it'
      import forRehype from '@markmoor/ids/rehype'
      import { ids as forRemark } from '@markmoor/ids/remark'
      import { slug } from '@markmoor/slug'
      import MarkdownIt from 'markdown-it'
      import { type PluggableList, unified } from 'unified'
      ${USES}
      unified().use(forRemark).use(forRemark, { callback: ({ node }, file) => [node.depth, file.path] })
      unified().use(forRehype, { permalink: ({ node }) => ({ content: node.children, label: node.tagName }) })
      const plugins: PluggableList = [forRemark, [forRehype, { prefix: 'a-' }]]
      // @ts-expect-error
      unified().use(forRehype, { levels: 2 })`,
    'requires.cts': `import forMarkdownIt = require('@markmoor/ids/markdown-it')
      import { slug } from '@markmoor/slug'
      import MarkdownIt = require('markdown-it')
      type Options = forMarkdownIt.Options
      ${USES}`,
  })
  expect((await run(project, [bin('tsc')])).stdout).toBe('')
})

test('arethetypeswrong finds no problem in any way of resolving them', async () => {
  expect(tarballs).toHaveLength(2)
  for (const tarball of tarballs) {
    const { stdout } = await run(root, [bin('attw'), tarball, '--no-definitely-typed'])
    expect(stdout).toContain('No problems found')
  }
})
