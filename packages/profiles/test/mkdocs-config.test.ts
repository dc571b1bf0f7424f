import { expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'
import { readConfig } from '../src/mkdocs/config.js'

test.each(['\n', '\r\n', '\r'])('reads a config whose lines end in %j', (end) => {
  const read = () => ['site_name: S', 'docs_dir: pages', ''].join(end)
  expect(readConfig({ configFile: 'mkdocs.yml', read })).toMatchObject({
    fields: { docs_dir: 'pages' },
    assumptions: [],
  })
})

test('says that a config cannot be read, though its site then has no pages', async () => {
  const site = folderOf({ 'mkdocs.yml': 'docs_dir: pages\nnav: [', 'pages/a.md': '# A\n' })
  expect((await site.markmoor('check')).err).toMatch(
    /Read no pages as MkDocs does.*\n.*cannot be read as a config/,
  )
})
