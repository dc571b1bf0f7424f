import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { textOf } from '#site'
import { folderOf } from '../../../test/support/folder.js'
import { Call, Imported, readJsConfig, Unknown, usualValue, valueAt } from '../src/index.js'

function read(text, files = {}) {
  const { path } = folderOf({ 'config.ts': text, ...files })
  return { ...readJsConfig(path('config.ts'), textOf), path }
}

const baseOf = (text, files = {}) => valueAt(read(text, files).value, 'base')

describe('a setting is read', () => {
  test.each([
    "export default { base: '/a/' }",
    "module.exports = { 'base': '/a/' }",
    "const config: Config = { base: '/a/' as const } satisfies Other; export { config as default }",
    "import { defineConfig } from 'x'; export default defineConfig(() => ({ base: '/a/' }))",
    "export default async function make() { const base = '/a/'; return { base } }",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: the config has a template
    "const name = 'a'; export default { base: `/${name}` + '/' }",
    "const shared = { base: '/a/' }; export default { base: '/b/', ...shared }",
    "const { x: [base] } = { x: ['/a/'] }; export default { base }",
    "const config = { base: '/b/' }; config.base = '/a/'; export default config",
    "const make = (base = '/a/') => ({ base }); export default make()",
    "const f = (p) => { if (p.startsWith('/b')) { return p.replace('b', 'a') } }; export default { base: f('/b/') }",
    "const on = true; export default { base: on ? '/a/' : other() }",
    "export default { base: [{ to: '/a/' }].map(({ to }) => to)[0] }",
  ])('%s', (text) => expect(baseOf(text)).toBe('/a/'))

  test.each([
    ["import { base } from './b.js'", { 'b.ts': "export const base = '/a/'" }],
    ["import base from './b'", { 'b/index.js': "module.exports = '/a/'" }],
    ["const { base } = require('./b.json')", { 'b.json': '{ "base": "/a/" }' }],
    ["import { base } from './b'", { 'b.js': "export * from './c'", 'c.js': "exports.base = '/a/'" }],
  ])('%s', (line, files) => expect(baseOf(`${line}; export default { base }`, files)).toBe('/a/'))

  test('as a path', () => {
    const { value, path } = read(
      "import { join } from 'node:path'; export default { a: join(__dirname, 'b') }",
    )
    expect(value).toEqual({ a: path('b') })
  })
})

describe('a setting is unknown', () => {
  test.each([
    'export default { base: compute() }',
    "import shared from 'package'; export default { ...shared }",
    "import { base } from './gone'; export default { base }",
    "import { base } from './config'; export default { base }",
    "const config = { base: '/' }; if (x) config.base = '/a/'; export default config",
    "export default () => { if (x) return { base: '/a/' }; return {} }",
    'const loop = () => [loop(), loop(), loop(), loop()][0]; export default { base: loop() }',
    'export default { base() {} }',
    'export default {',
  ])('%s', (text) => expect(usualValue(baseOf(text))).toBeInstanceOf(Unknown))

  test.each([
    "process.env.BASE ?? '/a/'",
    "process.env.CI === 'true' ? '/b/' : '/a/'",
    "(({ BASE = '/a/' }) => BASE)(process.env)",
  ])('but has a usual value in %s', (expression) => {
    const base = baseOf(`export default { base: ${expression} }`)
    expect(base).toBeInstanceOf(Unknown)
    expect(usualValue(base)).toBe('/a/')
  })
})

test('a setting that is left out is undefined', () => {
  expect(baseOf('export default { title: compute() }')).toBeUndefined()
})

test('calls and imports keep their package', () => {
  const { value, wrappers, packages } = read(`
    import starlight from '@astrojs/starlight'
    import { withMarkmoor as wrap } from 'markmoor/vitepress'
    export default wrap({ list: [starlight({ title: 'T' }), require('remark-math').default] }, { strict: true })`)
  expect(wrappers).toMatchObject([{ from: 'markmoor/vitepress', name: 'withMarkmoor' }])
  expect(valueAt(value, 'list', 0)).toBeInstanceOf(Call)
  expect(valueAt(value, 'list', 0)).toMatchObject({ from: '@astrojs/starlight', args: [{ title: 'T' }] })
  expect(valueAt(value, 'list', 1)).toEqual(new Imported('remark-math', 'default'))
  expect(packages).toContain('remark-math')
})

test('a fault of syntax is told', () => {
  expect(read('export default {').fault).toMatch(/1:16/)
})

test('the config is never run', () => {
  const { path } = read("require('fs').writeFileSync(__dirname + '/ran', ''); module.exports = {}")
  expect(existsSync(path('ran'))).toBe(false)
})
