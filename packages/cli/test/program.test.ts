import { describe, expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'
import { read } from '../../../test/support/project.js'
import { withProgress } from '../src/progress.js'

test.each(['check', 'index', 'pin', 'render', 'slug'])(
  '%s has help, and the docs have its flags',
  async (name) => {
    const { status, out } = await folderOf().markmoor(`${name} --help`)
    expect(status).toBe(0)
    expect(out).toMatch(new RegExp(`^Usage: markmoor ${name} .*--style NAME.*--config FILE`, 's'))
    for (const [flag] of out.matchAll(/(?<=^ {2})--\w+/gm)) expect(read('docs/cli.md')).toContain(flag)
  },
)

test('prints its version', async () => {
  expect((await folderOf().markmoor('--version')).out).toBe(`${JSON.parse(read('package.json')).version}\n`)
})

test.each([
  ['', 'Name a command'],
  ['chek', 'Did you mean "check"?'],
  ['check --fromat json', 'Did you mean "--format"?'],
  ['check --format xml', 'one of text, json, github'],
  ['check --style', '--style needs a value'],
  ['check --style githib', 'Did you mean "github"?'],
  ['check gone', 'There is no file or folder "gone"'],
  ['check empty', 'There are no Markdown files in "empty"'],
  ['check --config gone.json', 'There is no config file or folder gone.json'],
  ['check --root gone', 'There is no folder gone'],
  ['check --since a.md', 'Cannot read a.md'],
  ['check --since other.json', 'other.json is not an index'],
  ['check --since later.json', 'an index of format 2'],
  ['index a.md', 'index takes one folder'],
  ['pin', 'pin needs files or folders'],
  ['pin other.json', 'pin changes only .md'],
  ['pin a.md --write=no', '--write takes no value'],
  ['pin a.md --syntax parens', 'Add "parens" to the idSyntax option'],
  ['render .', 'A folder needs --out'],
  ['render . --out .', 'a folder other than that of the pages'],
  ['slug', 'slug needs a text'],
])('"%s" is a usage error', async (args, message) => {
  const files = { 'a.md': '# A', 'empty/a.txt': '', 'other.json': '{}', 'later.json': '{"version":2}' }
  const { status, out, err } = await folderOf(files).markmoor(args)
  expect([status, out]).toEqual([2, ''])
  expect(err).toContain(message)
  expect(err).not.toMatch(/^\s+at /m)
})

describe('slug', () => {
  test("numbers repeats, in the config's style or the flag's", async () => {
    const { markmoor } = folderOf(config({ style: 'python-markdown' }))
    expect((await markmoor(['slug', 'A & b', 'A & b'])).out).toBe('a-b\na-b_1\n')
    expect((await markmoor(['slug', 'A & b', '--style', 'github'])).out).toBe('a--b\n')
  })

  test('shows styles side by side', async () => {
    const { markmoor } = folderOf()
    const some = await markmoor(['slug', '1. Tea', '--style', 'github', '--style', 'docutils'])
    expect(some.out).toBe('github    1-tea\ndocutils  tea\n')
    expect((await markmoor('slug Tea --all')).out).toMatch(/^github +tea\n.*^foswiki +Tea\n/ms)
  })
})

describe('progress', () => {
  function watch(showsProgress) {
    const seen = { err: '', time: 0 }
    const plain = { showsProgress, out() {}, err: (text) => (seen.err += text) }
    return { seen, ...withProgress(plain, () => seen.time) }
  }

  test('shows on a terminal once a run is long, and is cleared before the result', () => {
    const { seen, progress, terminal } = watch(true)
    progress('Reading', 1, 9)
    expect(seen.err).toBe('')
    seen.time = 1000
    progress('Reading', 2, 9)
    terminal.err('Done')
    expect(seen.err).toBe('\r\x1b[KReading page 2 of 9\r\x1b[KDone')
  })

  test('stays out of a pipe', () => {
    const { seen, progress } = watch(false)
    seen.time = 1000
    progress('Reading', 2, 9)
    expect(seen.err).toBe('')
  })
})
