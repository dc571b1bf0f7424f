import { deflateSync } from 'node:zlib'
import { glossary, intersphinx } from 'markmoor/features'
import { describe, expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

const OBJECTS = `tides py:module 0 api.html#module-$ -
tides.height py:function 1 api.html#$ -
tides.Port py:class 1 api.html#$ -
spring-tide std:label -1 guide.html#$ Spring tides
guide std:doc -1 guide.html The guide
Slack water std:term -1 words.html#term-Slack-water -
`
const HEADER = '# Sphinx inventory version 2\n# Project: Sea\n# Version: 1\n# The rest is compressed.\n'
const data = Buffer.concat([Buffer.from(HEADER), deflateSync(OBJECTS)])
const inventories = {
  sea: { url: 'https://example.org/sea', data },
  land: { url: 'https://example.org/land' },
}

test('a JSON config names the file of an inventory', async () => {
  const features = [['intersphinx', { inventories: { sea: { url: '/sea/', data: { $file: 'sea.inv' } } } }]]
  const folder = folderOf({ ...config({ features }), 'sea.inv': data, 'a.md': '{doc}`sea:guide`' })
  expect(pick((await folder.markmoor('render a.md')).out, 'a @href')).toEqual(['/sea/guide.html'])
})

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host({ features: [intersphinx({ inventories }), glossary()] })

  test.each([
    ['{py:func}`~tides.height`', 'height()', 'api.html#tides.height'],
    [':class:`tides.Port`', 'tides.Port', 'api.html#tides.Port'],
    [':exc[a port <sea:tides.Port>]', 'a port', 'api.html#tides.Port'],
    ['{mod}`tides`', 'tides', 'api.html#module-tides'],
    ['{ref}`sea:Spring-Tide`', 'Spring tides', 'guide.html#spring-tide'],
    ['{ref}`spring-tide`', 'Spring tides', 'guide.html#spring-tide'],
    ['{doc}`it <sea:guide>`', 'it', 'guide.html'],
    ['{term}`slack water`', 'slack water', 'words.html#term-Slack-water'],
    ['{external:doc}`guide`', 'The guide', 'guide.html'],
    ['{external+sea:py:func}`tides.height`', 'tides.height()', 'api.html#tides.height'],
    ['<inv:sea#guide>', 'The guide', 'guide.html'],
    ['[*a*](inv:*:py:f*#tides.height)', 'a', 'api.html#tides.height'],
  ])('%s is a link', (source, text, path) => {
    const { html, messages } = render(source)
    expect([pick(html, 'a'), pick(html, 'a @href'), messages]).toEqual([
      [text],
      [`https://example.org/sea/${path}`],
      [],
    ])
  })

  test.each([
    ['{func}`none`', 'none()', []],
    ['{class}`tides.port`', 'tides.port', []],
    ['{func}`!tides.height`', 'tides.height()', []],
    ['{ref}`land:any`', 'any', []],
    ['{ref}`sea:none`', 'none', ['unknown-reference 1:1']],
    ['{doc}`guide`', 'guide', ['unknown-reference 1:1']],
  ])('%s is no link', (source, text, expected) => {
    const { html, messages } = render(source)
    expect([pick(html, 'a'), pick(html, 'p'), brief(messages)]).toEqual([[], [text], expected])
  })

  test("the site's own label and term come first, whichever feature does", () => {
    const page =
      '(spring-tide)=\n# Own\n\n:::glossary\nSlack water\n  x\n:::\n\n:ref[spring-tide] :term[slack water]'
    for (const each of [render, host({ features: [glossary(), intersphinx({ inventories })] })])
      expect(pick(each(page).html, 'a @href')).toEqual(['#spring-tide', '#term-Slack-water'])
  })

  test('a damaged inventory throws at set-up', () => {
    for (const damaged of [data.subarray(0, -20), Buffer.from('<html>')]) {
      const features = [intersphinx({ inventories: { sea: { url: '/', data: damaged } } })]
      expect(() => host({ features })('x')).toThrow('the inventory "sea" cannot be read')
    }
  })

  test('xref: leads to a page of another project', () => {
    const features = [intersphinx({ inventories: { spec: { url: 'https://a.org/spec' } } })]
    const { html, messages } = host({ features })('<xref:spec/tables#one> [a](xref:spec) [b](xref:gone#c)')
    expect(pick(html, 'a @href')).toEqual(['https://a.org/spec/tables#one', 'https://a.org/spec/'])
    expect(messages).toMatchObject([{ code: 'unknown-reference' }])
  })
})
