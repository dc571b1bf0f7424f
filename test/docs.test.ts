// Runs the examples in the docs. The `js` blocks run the built packages.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import * as allFeatures from 'markmoor/features'
import { createSlugger, styleNames } from 'markmoor/slug'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { afterAll, describe, expect, test } from 'vitest'
import { hosts, pick, serve, shape } from './support/hosts.js'
import { packageNames, publishedName, read, root, run, writeFiles } from './support/project.js'

const optional = { ...allFeatures }

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
  ...packageNames.map((name) => `packages/${name}/README.md`),
].filter((path) => path.endsWith('.md') && existsSync(join(root, path)))

/** The code blocks of a page, each with the comment that sets it up and the block that follows it. */
function blocksOf({ children = [] }) {
  return children.flatMap((node, index) => {
    if (node.type !== 'code') return blocksOf(node)
    const [before, after] = [children[index - 1], children[index + 1]]
    const json = before?.type === 'html' ? /^<!--\s*example\s(.*)-->$/s.exec(before.value)?.[1] : undefined
    const result = (lang) => (after?.type === 'code' && after.lang === lang ? after.value : undefined)
    return { lang: node.lang, code: node.value, line: node.position.start.line, json, result }
  })
}

const REMARK_IMPORTS = `import markmoor from 'markmoor/remark'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'`

// Within node_modules, so that a module finds the workspace's dependencies as well as the packages linked here.
const project = mkdtempSync(join(root, 'node_modules/.docs-'))
mkdirSync(join(project, 'node_modules/@markmoor'), { recursive: true })
symlinkSync(root, join(project, 'node_modules/markmoor'), 'junction')
for (const name of packageNames) {
  symlinkSync(join(root, 'packages', name), join(project, 'node_modules', publishedName(name)), 'junction')
}
afterAll(() => rmSync(project, { recursive: true }))

async function runModule({ code, result }, { files }) {
  const folder = mkdtempSync(join(project, 'example-'))
  writeFiles(folder, { ...files, 'example.mjs': code })
  const { stdout } = await run(files ? folder : root, [process.execPath, join(folder, 'example.mjs')])
  if (result('text') !== undefined) expect(stdout.trimEnd()).toBe(result('text'))
}

async function runCommand({ code, result }, { files, status = 0 }) {
  const folder = mkdtempSync(join(project, 'example-'))
  writeFiles(folder, files)
  const command = [process.execPath, join(root, 'packages/cli/dist/markmoor.js'), ...code.split(' ').slice(2)]
  const { stdout, code: exitCode = 0 } = await run(folder, command).catch((error) => error)
  expect([stdout.trimEnd(), exitCode]).toEqual([result('text'), status])
}

function compareExcerpt({ code }) {
  const [comment, ...excerpt] = code.split('\n')
  const unindented = (lines) => lines.map((line) => line.trim()).join('\n')
  expect(unindented(read(comment.slice('// '.length)).split('\n'))).toContain(unindented(excerpt))
}

function renderPage(
  { code, result },
  { options = {}, features = [], host, path = 'page.md', files, messages = [] },
) {
  for (const [name, setUp] of Object.entries(hosts)) {
    const page = setUp(
      {
        features: features.map((each) => [each].flat()).map(([name, given]) => optional[name](given)),
        ...options,
        ...(files && { readFile: serve(files) }),
      },
      host,
    )(`${code}\n`, path)
    const codes = page.messages.map((message) => message.code)
    expect(codes, `${name}: ${page.messages.map(({ message }) => message).join(' ')}`).toEqual(messages)
    if (result('html') !== undefined) expect(shape(page.html), name).toEqual(shape(result('html')))
  }
}

function checkFor({ lang, code, json }) {
  if (lang === 'sh' && json && code.startsWith('npx markmoor ')) return runCommand
  if (lang === 'md') return renderPage
  if (lang === 'js' && code.startsWith('import ')) return runModule
  if (lang === 'js' && code.startsWith('// examples/')) return compareExcerpt
}

for (const page of pages) {
  for (const block of blocksOf(unified().use(remarkParse).use(remarkGfm).parse(read(page)))) {
    const check = checkFor(block)
    if (check) test(`${page}:${block.line}`, () => check(block, JSON.parse(block.json ?? '{}')))
  }
}

test.each(packageNames)('the README of %s starts with an input and its output, which a test runs', (name) => {
  const [opening] = read('packages', name, 'README.md').split(/^## (?:Install|API)$/m)
  const blocks = blocksOf(unified().use(remarkParse).parse(opening))
  const example = blocks.find((block) => checkFor(block) && (block.result('text') ?? block.result('html')))
  expect(example?.line).toBeLessThan(15)
})

test('the feature of docs/extending.md gives the same page in remark', async () => {
  const blocks = blocksOf(unified().use(remarkParse).parse(read('docs/extending.md')))
  const guide = blocks.find(({ code }) => code.includes('defineFeature('))
  const code = guide.code
    .replace("import markmoor from 'markmoor/markdown-it'", REMARK_IMPORTS)
    .replace(/new MarkdownIt\(\)(.*)/, 'unified().use(remarkParse)$1.use(remarkRehype).use(rehypeStringify)')
    .replace(/md\.render(\(.*\))\)/, 'md.processSync$1.value)')
  expect(code).not.toMatch(/new MarkdownIt|markmoor\/markdown-it/)
  await runModule({ ...guide, code }, {})
})

describe('docs/styles.md', () => {
  const { html } = hosts.remark(null)(read('docs/styles.md'))
  const cells = (table, query) => pick(html, `table:nth-of-type(${table}) ${query}`)

  test.each([1, 2])('has every style in table %i', (table) => {
    expect(cells(table, 'td:first-child')).toEqual(styleNames)
  })

  test.each(styleNames.map((style, index) => [style, index + 1]))('shows the ids of %s', (style, row) => {
    const { slug } = createSlugger({ style })
    const ids = cells(1, 'th + th').map((heading) => slug(heading) || 'none')
    expect(cells(1, `tr:nth-child(${row}) td + td`)).toEqual(ids)
  })
})
