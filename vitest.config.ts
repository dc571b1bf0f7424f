import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const manifest = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'))
const entryPoints = Object.entries({ ...manifest.imports, ...manifest.exports }).map(([name, file]) => [
  name.replace(/^\./, 'markmoor'),
  file.default ?? file,
])

// Tests run the source, so that a failure points at the line to change.
const alias = entryPoints.map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(file.replace(/dist\/(.*)\.js$/, 'src/$1.ts'), import.meta.url)),
}))

const MINUTE = 60_000

const UNIT_TESTS = ['packages/*/test/**/*.test.ts', 'test/*.test.ts']
const mocking = ['packages/cli/test/edits.test.ts', 'packages/cli/test/pin.test.ts']

const project = (name: string, include: string[], timeout: number, more = {}) => ({
  resolve: { alias },
  test: { name, include, testTimeout: timeout, hookTimeout: timeout, ...more },
})

export default defineConfig({
  test: {
    projects: [
      // Loading the sources anew for each file would take longer than the tests. Only a mocked module needs it.
      project('unit', UNIT_TESTS, MINUTE, { isolate: false, exclude: mocking }),
      project('mocked', mocking, MINUTE),
      project('packaging', ['test/packaging/*.test.ts'], 5 * MINUTE),
      project('browser', ['test/browser/*.test.ts'], 2 * MINUTE, { expect: { poll: { timeout: 20_000 } } }),
      project('hosts', ['test/hosts/*.test.ts'], 20 * MINUTE, {
        globalSetup: 'test/hosts/support/pack-once.ts',
      }),
    ],
  },
})
