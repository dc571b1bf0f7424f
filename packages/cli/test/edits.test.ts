// The code through which every command shows, verifies and writes its changes.
import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { diffOf, verifyChanges, writeChanges } from '#mend'
import { readText } from '#site'
import { folderOf } from '../../../test/support/folder.js'

// Test files share their modules, and those that another has loaded hold another `fs`.
vi.hoisted(() => vi.resetModules())
vi.mock('node:fs', async (original) => {
  const real = await original()
  return { ...real, renameSync: vi.fn(real.renameSync) }
})

function setUp(files) {
  const folder = folderOf(files)
  const { cwd, path, text } = folder
  const names = () => fs.readdirSync(cwd, { recursive: true }).filter((name) => !name.startsWith('.git'))
  return {
    ...folder,
    revise: (name, ...edits) => ({
      file: path(name),
      original: readText(path(name)),
      edits: edits.map(([start, end, inserted]) => ({ start, end, text: inserted })),
    }),
    move: (from, to) => ({ from: path(from), to: path(to) }),
    all: () =>
      Object.fromEntries(names().map((name) => [name, fs.statSync(path(name)).isFile() ? text(name) : null])),
    apply: (diff) => execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd, input: diff }),
  }
}

test('git makes of the diff what writing makes of any edits', () => {
  const { cwd, write, revise, text, apply } = setUp({})
  const words = (maxLength) =>
    fc.string({ unit: fc.constantFrom('a', 'é', '\n', '\n'), maxLength, size: 'max' })
  const edits = fc.array(fc.tuple(fc.nat(25), fc.nat(4), words(4)), { minLength: 1, maxLength: 5 })
  const property = fc.property(words(60), fc.constantFrom('', '\uFEFF'), edits, (page, mark, steps) => {
    let [reached, expected] = [0, mark]
    const ranges = steps.map(([gap, length, inserted]) => {
      const start = Math.min(reached + gap, page.length)
      expected += page.slice(reached, start) + inserted
      reached = Math.min(start + length, page.length)
      return [start, reached, inserted]
    })
    expected += page.slice(reached)
    write({ 'shown.md': mark + page, 'written.md': mark + page })
    const diff = diffOf({ revisions: [revise('shown.md', ...ranges)] }, cwd)
    if (diff) apply(diff)
    expect(writeChanges({ revisions: [revise('written.md', ...ranges)] })).toEqual([])
    expect([text('shown.md'), text('written.md')]).toEqual([expected, expected])
  })
  fc.assert(property, { seed: 1, numRuns: 60 })
})

test("added lines get the file's line ends and encoding", () => {
  const { revise, bytes } = setUp({ 'a.md': Buffer.from('\uFEFF# A\r\nb', 'utf16le') })
  writeChanges({ revisions: [revise('a.md', [6, 6, '\nc'], [0, 0, '(a)=\n'])] })
  expect(bytes('a.md')).toEqual(Buffer.from('\uFEFF(a)=\r\n# A\r\nb\r\nc', 'utf16le'))
})

const FILES = { 'a.md': 'a\n', 'b.md': 'b\n', 'old/c.md': 'c\n', 'old/d e.png': '\0' }

test.each(['shown', 'written'])('files and folders move, with their edits, when %s', (way) => {
  const { cwd, revise, move, all, apply } = setUp(FILES)
  const changes = {
    revisions: [revise('b.md', [0, 1, 'B']), revise('old/c.md', [0, 1, 'C'])],
    moves: [move('a.md', 'A.md'), move('old', 'new/deep')],
  }
  if (way === 'shown') apply(diffOf(changes, cwd))
  else expect(writeChanges(changes)).toEqual([])
  expect(all()).toEqual({
    'A.md': 'a\n',
    'b.md': 'B\n',
    new: null,
    'new/deep': null,
    'new/deep/c.md': 'C\n',
    'new/deep/d e.png': '\0',
  })
})

test.each([
  ['two edits overlap', ({ revise }) => ({ revisions: [revise('a.md', [0, 2, ''], [1, 1, 'x'])] })],
  ['does not fit', ({ revise }) => ({ revisions: [revise('a.md', [0, 3, ''])] })],
  ['written twice', ({ revise }) => ({ revisions: [revise('b.md', [0, 0, 'x'])] })],
  [
    'no good',
    ({ revise }) => ({ revisions: [{ ...revise('a.md'), review: () => ({ message: 'no good' }) }] }),
  ],
  ['exists already', ({ move }) => ({ moves: [move('a.md', 'old/c.md')] })],
  ['into itself', ({ move }) => ({ moves: [move('old', 'old/er')] })],
  ['in its way', ({ move }) => ({ moves: [move('a.md', 'x.md'), move('old/c.md', 'x.md')] })],
  [
    'changed since it was read',
    ({ revise, write }) => {
      const revisions = [revise('a.md', [0, 0, 'x'])]
      write({ 'a.md': 'saved by an editor' })
      return { revisions }
    },
  ],
])('nothing is written after the message "%s"', (reason, plan) => {
  const folder = setUp(FILES)
  const { revisions = [], moves } = plan(folder)
  const changes = { revisions: [folder.revise('b.md', [0, 1, 'B']), ...revisions], moves }
  const before = folder.all()
  expect(verifyChanges(changes)[0].message).toContain(reason)
  expect(writeChanges(changes)[0].message).toContain(reason)
  expect(folder.all()).toEqual(before)
})

test.each([0, 1, 2, 3])('a failure after %i steps takes them back', (steps) => {
  const { revise, move, all } = setUp(FILES)
  const before = all()
  const rename = vi.mocked(fs.renameSync)
  const real = rename.getMockImplementation()
  for (let step = 0; step < steps; step++) rename.mockImplementationOnce(real)
  rename.mockImplementationOnce(() => {
    throw new Error('it is locked.')
  })
  const messages = writeChanges({
    revisions: [revise('a.md', [0, 1, 'A']), revise('b.md', [0, 1, 'B'])],
    moves: [move('a.md', 'x/y/a.md'), move('old', 'z/new')],
  })
  expect(messages).toMatchObject([{ code: 'write-failed', message: 'Cannot write this: it is locked.' }])
  expect(all()).toEqual(before)
})
