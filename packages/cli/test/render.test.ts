import { existsSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'
import { pick } from '../../../test/support/hosts.js'

test('prints HTML, and its messages apart', async () => {
  const { status, out, err } = await folderOf().markmoor('render - --style docutils', '# 1. A\n\n{kdb}`x`')
  expect([status, pick(out, 'h1 @id')]).toEqual([1, ['a']])
  expect(err).toMatch(/^<stdin>:3:1: warning: Unknown role "kdb".*\n {2}3 \| \{kdb\}/)
})

test("resolves a file's references in its site", async () => {
  const { markmoor } = folderOf({ ...config({}), 'a/a.md': '{ref}`tea`', 'b.md': '(tea)=\n# Green' })
  expect(await markmoor('render a/a.md')).toEqual({
    status: 0,
    out: '<p><a href="../b.html#tea">Green</a></p>\n',
    err: '',
  })
})

describe('a preview', () => {
  test('has the stylesheet, math, images and links between pages', async () => {
    const { markmoor, text, path } = folderOf({
      'docs/a b.md': '# A\n\n[x](sub/#s) {eq}`e` ![m](moon.png) <img src="/moon.png">',
      'docs/sub/README.md': '# S\n\n$$x$$ (e)\n\n[y](../a%20b.md)',
      'docs/moon.png': 'pixels',
    })
    expect(await markmoor('render docs --out out')).toMatchObject({ status: 0, out: '' })
    const [first, second] = [text('out/a b.html'), text('out/sub/README.html')]
    expect(pick(first, 'a @href')).toEqual(['sub/README.html#s', 'sub/README.html#equation-e'])
    expect([pick(first, 'img @src'), text('out/moon.png')]).toEqual([['moon.png', 'moon.png'], 'pixels'])
    expect(pick(second, 'a @href')).toContain('../a%20b.html')
    expect(pick(second, '.katex')).toHaveLength(1)
    const sheets = pick(second, 'link @href')
    expect(sheets.map((href) => existsSync(path(`out/sub/${href}`)))).toEqual([true, true])
    expect(pick(text('out/index.html'), 'a @href')).toEqual(['a%20b.html', 'sub/README.html'])
  })

  test('keeps a title as text', async () => {
    const { markmoor, text } = folderOf({ 'a.md': '---\ntitle: </title><script>x</script>\n---' })
    await markmoor('render . --out out')
    for (const page of ['a', 'index']) expect(pick(text(`out/${page}.html`), 'script')).toEqual([])
    expect(pick(text('out/a.html'), 'title')).toEqual(['</title><script>x</script>'])
  })

  test('copies nothing from outside the project', async () => {
    const outside = folderOf({ 'secret.txt': 'x' })
    const { markmoor, path } = folderOf({ 'docs/a.md': '[x](link.txt)' })
    symlinkSync(outside.path('secret.txt'), path('docs/link.txt'))
    await markmoor('render docs --out out')
    expect(['a.html', 'link.txt'].map((name) => existsSync(path(`out/${name}`)))).toEqual([true, false])
  })
})
