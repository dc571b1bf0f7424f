import { describe, expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'
import { pick } from '../../../test/support/hosts.js'
import { bibtex, CITED, LIST } from './samples.js'

describe('across pages', () => {
  const pages = {
    'refs.bib': bibtex,
    'index.md': '# Home\n\n```{toctree}\nz\na\nrefs\n```\n',
    'z.md': '# Z\n\n{cite}`neap`',
    'a.md': '# A\n\n{cite:t}`airy` and [@airy]',
    'refs.md': `# References${LIST}`,
  }
  const shown = async (folder, page, query) => pick((await folder.markmoor(`render ${page}`)).out, query)

  test('a config names the files, and works are numbered in the order of reading', async () => {
    const folder = folderOf({
      ...pages,
      ...config({ features: [['citations', { files: ['refs.bib'], style: 'unsrt' }]] }),
    })
    expect((await folder.markmoor('check')).status).toBe(0)
    expect(await shown(folder, 'a.md', CITED)).toEqual(['Airy [2]', '[2]'])
    expect(await shown(folder, 'z.md', `${CITED} a @href`)).toEqual(['refs.html#cite-neap'])
    expect(await shown(folder, 'refs.md', 'dt @id')).toEqual(['cite-neap', 'cite-airy'])
  })

  test.each([
    {
      'conf.py':
        "extensions = ['myst_parser']\nbibtex_bibfiles = ['refs.bib']\nbibtex_reference_style = 'author_year'",
    },
    {
      '_toc.yml': 'root: index',
      '_config.yml': 'bibtex_bibfiles: refs.bib\nsphinx: {config: {bibtex_reference_style: author_year}}',
    },
  ])("Sphinx's settings turn it on: %j", async (settings) => {
    const folder = folderOf({ ...pages, ...settings, 'z.md': '# Z\n\n{cite}`neep`' })
    expect(await shown(folder, 'a.md', 'p')).toEqual(['Airy [1845] and [@airy]'])
    expect(await shown(folder, 'a.md', `${CITED} a @href`)).toEqual(['refs.html#id3'])
    const { status, out } = await folder.markmoor('check')
    expect([status, out]).toEqual([1, expect.stringContaining('Did you mean "neap"?')])
  })

  test.each(['project: {bibliography: [refs.bib]}', 'project: {}'])(
    'myst.yml turns it on: %s',
    async (settings) => {
      const folder = folderOf({ ...pages, 'myst.yml': settings })
      expect(await shown(folder, 'a.md', CITED)).toEqual(['Airy (1845)', '(Airy, 1845)'])
      expect((await folder.markmoor('check')).status).toBe(0)
    },
  )
})
