// The ids are those of Sphinx 9.1 with MyST-Parser 5.0.
import { expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'
import { pick } from '../../../test/support/hosts.js'

async function rendered(page, extensions = []) {
  const site = folderOf({
    'conf.py': `extensions = ["myst_parser"]\nmyst_enable_extensions = ${JSON.stringify(extensions)}`,
    'index.md': page,
  })
  await site.markmoor('render . --out _build')
  return (selector) => pick(site.text('_build/index.html'), `main ${selector}`)
}

test.each([
  [[], ['a-ship-s-log', 'north-south', 'pip-s-own', 'the-ebb-now']],
  [['smartquotes'], ['a-ships-log', 'north-south', 'pips-own', 'the-ebb-now']],
  [['replacements'], ['a-ship-s-log', 'northsouth', 'pip-s-own', 'the-ebb-now']],
])("MyST's extensions %j decide what becomes of signs within a word", async (extensions, ids) => {
  const page = "# A ship's log\n## North--south\n## `pip`'s own\n## The 'ebb' -- now"
  expect((await rendered(page, extensions))(':is(h1, h2) @id')).toEqual(ids)
})

test('a footnote has the id of its name, if that is free', async () => {
  const notes = ['High_Tide', 'high-tide', 'tides', '1']
  const page = `# Tides\n\n${notes.map((name) => `[^${name}]`).join(' ')}\n\n${notes.map((name) => `[^${name}]: A.`).join('\n')}`
  const inPage = await rendered(page)
  expect(inPage('li @id')).toEqual(['high-tide', 'fn2', 'fn3', 'fn4'])
  expect(inPage('sup a @href')).toEqual(['#high-tide', '#fn2', '#fn3', '#fn4'])
})

test('a table of contents has the id of its title, before a later heading', async () => {
  const inPage = await rendered(
    '# A\n\n```{contents}\n```\n\n```{contents} On *this* page\n```\n\n## Contents',
  )
  expect(inPage('[id] @id')).toEqual(['a', 'contents', 'on-this-page', 'id1'])
})

test('a title that only the front matter has is shown', async () => {
  expect((await rendered('---\ntitle: Ebb & flood\n---\n\n## A'))('h1')).toEqual(['Ebb & flood'])
})
