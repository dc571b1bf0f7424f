// Pages that a tool writes and git ignores, such as those of an API.
import { expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'

const GENERATED = '## Store\n\n[a](#Store)\n'
const filesIn = (docs) => ({
  '.gitignore': 'api\nscratch\n',
  [`${docs}/index.md`]: '# Home\n',
  [`${docs}/api/store.md`]: GENERATED,
  'scratch/note.md': '[a](gone.md)\n',
})
const MKDOCS = { 'mkdocs.yml': 'site_name: S\n', ...filesIn('docs') }
const placesIn = async (files) => (await folderOf(files).findings()).map((each) => each.split(':')[0])

test.each([
  ['mkdocs.yml', 'site_name: S\n', 'docs'],
  ['docs/.vitepress/config.js', 'export default {}', 'docs'],
  ['docusaurus.config.js', "export default { presets: [['classic', {}]] }", 'docs'],
  ['astro.config.mjs', "import starlight from '@astrojs/starlight'", 'src/content/docs'],
])('checks those that the site of %s builds, and no others', async (name, text, docs) => {
  expect(await placesIn({ [name]: text, ...filesIn(docs) })).toEqual([`${docs}/api/store.md`])
})

test.each([
  ['there is no generator', filesIn('docs')],
  ['the generator leaves them out', { ...MKDOCS, 'mkdocs.yml': 'site_name: S\nexclude_docs: api/\n' }],
  ['exclude names them', { ...MKDOCS, ...config({ exclude: ['docs/api'] }) }],
])('passes them over where %s', async (_, files) => {
  expect(await placesIn(files)).toEqual([])
})

test.each(['check --fix', 'pin --write docs'])('%s does not edit them', async (command) => {
  const site = folderOf({
    ...MKDOCS,
    'mkdocs.yml': 'site_name: S\nmarkdown_extensions: [attr_list]\n',
    'docs/index.md': GENERATED,
  })
  await site.markmoor(command)
  expect(site.text('docs/index.md')).not.toBe(GENERATED)
  expect(site.text('docs/api/store.md')).toBe(GENERATED)
})
