import { describe, expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'

describe.each([
  '---\n\ntitle: Hello\nslug: hi\n---',
  '---\n  title: Hello\n  slug: hi\n---',
  '---\n标题: 你好\ntitle: Hello\nslug: hi\n---',
  '---yaml\ntitle: Hello\nslug: hi\n---',
  '---\n{"title": "Hello", "slug": "hi"}\n---',
  '---json\n{\n\t"title": "Hello",\n\t"slug": "hi"\n}\n---',
  "---js\n{\n  title: 'Hello',\n  slug: 'hi',\n}\n---",
  '---toml\ntitle = "Hello"\nslug = "hi"\n---',
  '+++\n\n# a remark\ntitle = "Hello"\nslug = \'hi\'\n[menu]\ntitle = "Other"\n+++',
  '{\n  "title": "Hello",\n  "slug": "hi"\n}',
])('the front matter %j', (matter) => {
  const page = `${matter}\n\n# Real\n`

  test('gives a title and a URL', async () => {
    const { markmoor } = folderOf({ 'a.md': page, ...config({ pageUrl: '{route}/' }) })
    expect(JSON.parse((await markmoor('index .')).out).pages).toMatchObject({
      'a.md': { title: 'Hello', url: 'hi/', anchors: [{ id: 'real' }] },
    })
  })

  test.each(['\n', '\r\n'])('is not rendered, included or pinned, with %j', async (end) => {
    const saved = page.replaceAll('\n', end)
    const { markmoor, text } = folderOf({ 'a.md': saved, 'b.md': '::include[a.md]' })
    for (const name of ['a.md', 'b.md'])
      expect((await markmoor(`render ${name}`)).out).toBe('<h1 id="real">Real</h1>\n')
    await markmoor('pin . --write')
    expect(text('a.md')).toBe(saved.replace('Real', 'Real {#real}'))
  })
})

test.each(['---\n\ntext', '----\ntext\n\n----', '{\ntext\n}'])('%j is no front matter', async (page) => {
  expect((await folderOf().markmoor('render -', page)).out).toContain('text')
})
