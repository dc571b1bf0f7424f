import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { pick } from '../support/hosts.js'
import { root, run, writeFiles } from '../support/project.js'

const folder = mkdtempSync(join(tmpdir(), 'markmoor-start-'))
afterAll(() => rmSync(folder, { recursive: true }))

/** As `npm start` runs it when called in `folder`. */
const start = (...args) => run(root, [process.execPath, 'examples/start.mjs', ...args], { INIT_CWD: folder })

test('shows the showcase, on which the hosts agree', async () => {
  const { stdout } = await start()
  expect(stdout).toMatch(
    /Ids, the same in markdown-it and remark:\n\nheading +github +python-markdown +docutils\n/,
  )
  expect(stdout).toMatch(/Messages, the same in markdown-it and remark:\n\nNone\.\n/)
  expect(stdout).toMatch(/^### 2\.1 Größe +21-größe +21-groe +grosze$/m)
  expect(stdout).toMatch(/^### Wind & tide +wind--tide-1 +wind-tide_1 +wind-tide-1$/m)
})

test('writes a page that finds its stylesheet and pictures', async () => {
  const { stdout } = await start()
  const html = readFileSync(new URL(/file:\S+/.exec(stdout)[0]), 'utf8')
  const needed = [...pick(html, 'link @href'), ...pick(html, 'img @src')]
  expect(needed).toEqual([expect.stringMatching(/style\.css$/), expect.stringMatching(/showcase\.svg$/)])
  expect(needed.filter((url) => !existsSync(new URL(url)))).toEqual([])
  expect(pick(html, 'a[href="#ids"]')).toContain('its id')
  expect(pick(html, 'math')).not.toEqual([])
})

test('shows the ids and messages of a file, from where npm was called', async () => {
  const page =
    '---\nsubstitutions:\n  n: 2\n---\n# {{ n }} Größen\n\n::include[part.md]\n\n[a](#groszen) {nope}`b`\n'
  writeFiles(folder, { 'my page.md': `\uFEFF${page.replaceAll('\n', '\r\n')}`, 'part.md': '## ?\n## 安装' })
  const lines = (await start('my page.md')).stdout.split('\n')
  expect(lines.slice(4, 9)).toEqual([
    'heading     github    python-markdown  docutils',
    '----------  --------  ---------------  ---------',
    '# 2 Größen  2-größen  2-groen          groszen',
    '## ?        section   _1               section-1',
    '## 安装     安装      _2               section-2',
  ])
  expect(lines).toContainEqual(expect.stringMatching(/^my page\.md:9:1 .*\[broken-link\] \(under github/))
  expect(lines).toContainEqual(expect.stringMatching(/^my page\.md:9:15 .*\[unknown-role\]$/))
})

test.each([
  [['gone.md'], /^There is no file .*gone\.md\nUsage/],
  [['.'], /^\. cannot be read: it is not a file/],
  [['a.md', 'b.md'], /^Give one file at a time/],
])('refuses %j', async (args, message) => {
  await expect(start(...args)).rejects.toMatchObject({ code: 2, stderr: expect.stringMatching(message) })
})
