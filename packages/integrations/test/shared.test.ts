import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import MarkdownIt from 'markdown-it'
import markmoor from 'markmoor/markdown-it'
import remarkMarkmoor from 'markmoor/remark'
import remarkDirective from 'remark-directive'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { describe, expect, onTestFinished, test } from 'vitest'
import { writeFiles } from '../../../test/support/project.js'
import { generatorBoxes } from '../src/shared/boxes.js'
import { LiveIndex } from '../src/shared/live-index.js'
import { MessageLog } from '../src/shared/message-log.js'
import { loadOptions } from '../src/shared/options.js'
import { boxesToDirectives, markBox } from '../src/shared/remark-boxes.js'

function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'markmoor-integration-')))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFiles(folder, files)
  return folder
}

describe('the options', () => {
  test("are the given over the config file's over the generator's", async () => {
    const folder = folderWith({
      'markmoor.config.json': '{"style":"pandoc","prefix":"a","toc":{"maxLevel":4}}',
    })
    const ofGenerator = { style: 'vitepress', toc: { marker: false } }
    const { config, failOn } = await loadOptions(folder, ofGenerator, { prefix: 'b', failOn: 'error' })
    expect(config).toMatchObject({ style: 'pandoc', prefix: 'b', toc: { marker: false, maxLevel: 4 } })
    expect(failOn).toBe('error')
  })

  test('let pages read the repository, and nothing outside it', async () => {
    const top = folderWith({ 'repo/.git/HEAD': '', 'repo/a.txt': 'a', 'repo/docs/b.md': '', 'c.txt': '' })
    const { config } = await loadOptions(join(top, 'repo/docs'), {})
    expect(config.readFile(join(top, 'repo/a.txt'))).toBe('a')
    expect(() => config.readFile(join(top, 'c.txt'))).toThrow(/outside/)
  })

  test('are checked', async () => {
    await expect(loadOptions(folderWith({}), {}, { failOn: true })).rejects.toThrow(/failOn.*warning/)
    await expect(loadOptions(folderWith({}), {}, { stile: 'github' })).rejects.toThrow(/stile/)
  })
})

test('the index follows edits, and tells which pages they concern', async () => {
  const folder = folderWith({
    'a.md': '(mast)=\n# Mast',
    'refers.md': '{ref}`mast`',
    'includes.md': '::literalinclude[part.txt]',
    'draft.md': '---\ndraft: true\n---\n(mast)=\n# Draft',
  })
  const { config } = await loadOptions(folder, {})
  const live = new LiveIndex(config, {
    folder,
    urlOf: (path, { draft }) => (draft ? undefined : `/x/${path}`),
  })
  const md = new MarkdownIt().use(markmoor, { ...config, site: live.index })
  const render = () => md.render('{ref}`mast`', { path: join(folder, 'refers.md') })
  const afterWriting = (files) => {
    writeFiles(folder, files)
    return live.refresh().map((file) => relative(folder, file))
  }
  expect(afterWriting({})).toHaveLength(4)
  expect(render()).toMatch(/href="\/x\/a.md#mast".*>Mast</)
  expect(live.messages).toEqual([])
  expect(live.includedFiles()).toEqual([join(folder, 'part.txt')])
  expect(afterWriting({})).toEqual([])
  expect(afterWriting({ 'a.md': '(mast)=\n# Mast\n\nWords.' })).toEqual(['a.md'])
  expect(afterWriting({ 'part.txt': 'new' })).toEqual(['includes.md'])
  expect(afterWriting({ 'a.md': '(mast)=\n# Main mast' })).toEqual(['a.md', 'refers.md'])
  expect(render()).toContain('>Main mast<')
  afterWriting({ 'b.md': '(mast)=\n# Again' })
  expect(live.messages).toMatchObject([{ code: 'duplicate-id' }])
  rmSync(join(folder, 'a.md'))
  expect(afterWriting({})).toEqual(['refers.md'])
  expect(render()).toContain('/x/b.md#')
})

describe('the log', () => {
  const message = { code: 'c', severity: 'warning', message: 'M.', file: 'part.md', line: 2, column: 3 }

  test('has a message once, and again if it comes back', () => {
    const lines = []
    const log = new MessageLog(false, (line) => lines.push(line))
    for (const page of ['a.md', 'a.md', 'b.md']) log.report(page, [message])
    expect(lines).toEqual(['part.md:2:3: warning: M. [c]'])
    for (const page of ['a.md', 'b.md']) log.report(page, [])
    log.report('a.md', [message])
    expect(lines).toHaveLength(2)
  })

  test.each([
    [false, 'error', false],
    ['error', 'warning', false],
    ['error', 'error', true],
    ['warning', 'warning', true],
  ])('with failOn %s and a %s, fails: %s', (failOn, severity, fails) => {
    const log = new MessageLog(failOn, () => {})
    log.report('a.md', [{ ...message, severity }])
    if (fails) expect(() => log.failIfAsked()).toThrow(/1 message above failed the build/)
    else expect(() => log.failIfAsked()).not.toThrow()
  })
})

describe("a generator's boxes in remark", () => {
  const directives = generatorBoxes(['note', 'tip'], markBox)
  const blocksOf = (text, plugins = [[remarkMarkmoor, { directives }], boxesToDirectives]) => {
    const processor = unified().use(remarkParse).use(remarkDirective).use(plugins)
    return processor.runSync(processor.parse(text), text).children
  }
  const paragraph = (value) => ({ type: 'paragraph', children: [{ value }] })

  test('stay its own after colons', () => {
    const text = ':::note[Title]{icon="star"}\nWords.\n:::'
    expect(blocksOf(text)).toEqual(blocksOf(text, []))
  })

  test.each(['.. note:: Words.', '```{note}\nWords.\n```', ':::{note}\nWords.\n:::'])(
    'are made of %j',
    (text) => {
      expect(blocksOf(text)).toMatchObject([
        { type: 'containerDirective', name: 'note', children: [paragraph('Words.')] },
      ])
    },
  )

  test('keep the title of a kind that the generator lacks, and a name', () => {
    const title = { ...paragraph('Hint'), data: { directiveLabel: true } }
    expect(blocksOf('.. hint::\n   :name: h\n\n   Words.')).toMatchObject([
      {
        data: { hProperties: { id: 'h' } },
        children: [{ name: 'tip', children: [title, paragraph('Words.')] }],
      },
    ])
  })
})
