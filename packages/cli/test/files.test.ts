// Files as people save them, through each command that reads one.
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'

const PAGE = '---\ntitle: Été\n---\n\n# Café 🍵\n\n[x](#gone)\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')
const crlf = (text) => text.replaceAll('\n', '\r\n')

describe.each(
  Object.entries({
    'UTF-8': (text) => Buffer.from(text),
    'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
    CRLF: (text) => Buffer.from(crlf(text)),
    CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
    'UTF-16LE with a mark': (text) => utf16(`\uFEFF${crlf(text)}`),
    'UTF-16BE with a mark': (text) => utf16(`\uFEFF${text}`).swap16(),
    'UTF-16LE': utf16,
    'UTF-16BE': (text) => utf16(text).swap16(),
  }),
)('%s', (_, save) => {
  const folder = () => folderOf({ 'mon été.md': save(PAGE) })

  test('is checked, with true positions', async () => {
    expect(await folder().findings()).toEqual(['mon été.md:7:1 Nothing on this page has the id "gone".'])
  })

  test('is indexed', async () => {
    expect(JSON.parse((await folder().markmoor('index .')).out).pages).toMatchObject({
      'mon été.md': { url: 'mon%20été.html', title: 'Été', anchors: [{ id: 'café-' }] },
    })
  })

  test('is rendered from standard input, and included', async () => {
    const expected = '<h1 id="café-">Café 🍵</h1>\n<p><a href="#gone">x</a></p>\n'
    expect((await folder().markmoor('render -', save(PAGE))).out).toBe(expected)
    const { markmoor, write } = folder()
    write({ 'a.md': '::include[mon été.md]' })
    expect((await markmoor('render a.md')).out).toBe(expected)
  })

  test('is pinned with no other byte changed', async () => {
    const { markmoor, bytes } = folder()
    await markmoor('pin . --write')
    expect(bytes('mon été.md')).toEqual(save(PAGE.replace('🍵', '🍵 {#café-}')))
  })
})

describe.each([
  ['a legacy code page', Buffer.from('# A\n\nCaf\xe9', 'latin1'), /bad.md:3:4.*0xE9.*legacy code page/],
  ['binary', Buffer.from([0x89, 0x50, 0, 0, 0xff, 1]), /bad.md:1:1.*binary/],
])('%s', (_, bad, reason) => {
  test.each(['check', 'index .', 'pin . --write', 'render . --out out'])(
    'is refused by "%s", which goes on',
    async (args) => {
      const { markmoor, bytes } = folderOf({ 'bad.md': bad, 'good.md': '# Good\n\n[x](#y)' })
      const { status, out, err } = await markmoor(args)
      expect(status).toBe(1)
      expect(out + err).toMatch(reason)
      expect(out + err).toMatch(/good\.md|Pinned 1 id/)
      expect(bytes('bad.md')).toEqual(bad)
    },
  )
})
