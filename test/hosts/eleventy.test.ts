import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { pick } from '../support/hosts.js'
import { writeFiles } from '../support/project.js'
import { build, siteLike } from './support/build.js'
import { describeExample } from './support/example.js'
import { readPage } from './support/pages.js'
import { startProcess } from './support/running.js'

describeExample('eleventy', {
  pages: 'pages',
  folderOfGuide: 'guide',
  code: '.token.keyword',
  image: 'img[src="./moon.svg"]',
  own: { h1: ['Markmoor in Eleventy'], 'main > p': ['Liquid runs first, and knows this page as /.'] },
})

const configOf = (options = {}, settings = {}) => `import markmoor from 'markmoor/eleventy'
export default function (eleventy) {
  eleventy.addPlugin(markmoor, ${JSON.stringify(options)})
  return ${JSON.stringify({ dir: { input: 'pages', output: 'dist' }, ...settings })}
}`

const PAGES = {
  'pages/index.md': '# Home\n\nSee {ref}`mast`.\n\n::include[../note.txt]\n',
  'pages/rig.md': '---\npermalink: /boat/rigging/\nlayout: page.liquid\n---\n\n(mast)=\n## Fit the mast\n',
  'pages/_includes/page.liquid': '<!doctype html><head><title>T</title></head><main>{{ content }}</main>',
  'note.txt': 'First note.',
}

describe('a site with no options', () => {
  const faults = '---\ntitle: F\n---\n\n{{ title }} and {nope}`b`\n\nSee {ref}`gone`, and [this](#later).\n'
  let site = ''
  let log = ''
  const built = (page) => readPage(join(site, 'dist'), page)
  beforeAll(async () => {
    site = await siteLike('eleventy', 'eleventy-plain', {
      ...PAGES,
      'pages/plain.md': '# Title\n\n[[toc]]\n\n## Part\n',
      'pages/faults.md': faults,
      'eleventy.config.js': configOf(),
    })
    log = await build(site)
  })

  test('leaves a page with none of our markup as it was', () => {
    expect(built('plain')).toBe('<h1>Title</h1>\n<p>[[toc]]</p>\n<h2>Part</h2>\n')
  })

  test('has references at the real URLs, includes and the stylesheet', () => {
    expect(pick(built('index'), 'a @href')).toEqual(['/boat/rigging/#mast'])
    expect(pick(built('index'), 'p')).toEqual(['See Fit the mast.', 'First note.'])
    expect(pick(built('boat/rigging'), '#mast')).toEqual(['Fit the mast'])
    const [sheet] = pick(built('boat/rigging'), 'link @href')
    expect(readFileSync(join(site, 'dist/boat/rigging', sheet), 'utf8')).toContain('.guilabel')
  })

  test('logs each message once, on its line', () => {
    expect(log.match(/^\S+:\d+:\d+: .*/gm)).toEqual([
      expect.stringMatching(/^pages\/faults\.md:5:\d+: .*\[unknown-role\]/),
      expect.stringMatching(/^pages\/faults\.md:7:5: .*\[unknown-reference\]/),
    ])
  })

  test.each(['', 'eleventy.addPlugin(HtmlBasePlugin)'])(
    'has the pathPrefix once in each reference, on paginated pages too, with "%s"',
    async (line) => {
      const config = configOf({}, { pathPrefix: '/docs/' }).replace('  return', `  ${line}\n  return`)
      writeFiles(site, {
        'eleventy.config.js': `import { HtmlBasePlugin } from '@11ty/eleventy'\n${config}`,
        'pages/log.md': '---\npagination: { data: days, size: 1 }\ndays: [a, b]\n---\n\nSee {ref}`mast`.\n',
      })
      await build(site)
      for (const page of ['index', 'log', 'log/1'])
        expect(pick(built(page), 'a @href'), page).toEqual(['/docs/boat/rigging/#mast'])
    },
  )

  test('fails the build on request', async () => {
    writeFiles(site, { 'eleventy.config.js': configOf({ failOn: 'warning' }) })
    await expect(build(site)).rejects.toThrow(/2 messages above failed the build/)
  })
})

// The watcher says so a moment before it hears of edits.
const afterWriting = (site, edits) =>
  expect.poll(
    () => {
      writeFiles(site, edits)
      return readPage(join(site, 'dist'), 'index')
    },
    { timeout: 90_000, interval: 3000 },
  )

// `--serve` is this watcher and a server that listens on every address.
test('a running watcher follows edits of a heading, an included file and the config', async () => {
  const files = { ...PAGES, 'eleventy.config.js': configOf(), 'markmoor.config.json': '{}' }
  const site = await siteLike('eleventy', 'eleventy-dev', files)
  await startProcess(site, ['node_modules/@11ty/eleventy/cmd.cjs', '--watch'], /Watching/)
  await afterWriting(site, { 'pages/rig.md': '(mast)=\n## Step the mast\n' }).toContain(
    '/rig/#mast">Step the mast<',
  )
  await afterWriting(site, { 'note.txt': 'Second note.' }).toContain('Second note.')
  await afterWriting(site, { 'markmoor.config.json': '{ "style": "github" }' }).toContain('<h1 id="home">')
})

test('an incremental watcher follows a heading into other pages, and a file that is newly included', async () => {
  const files = { ...PAGES, 'eleventy.config.js': configOf(), 'later.txt': 'Later.' }
  const site = await siteLike('eleventy', 'eleventy-incremental', files)
  await startProcess(site, ['node_modules/@11ty/eleventy/cmd.cjs', '--watch', '--incremental'], /Watching/)
  await afterWriting(site, { 'pages/rig.md': '(mast)=\n## Step the mast\n' }).toContain('>Step the mast<')
  await afterWriting(site, { 'pages/index.md': '::include[../later.txt]\n' }).toContain('Later.')
  await afterWriting(site, { 'later.txt': 'Later still.' }).toContain('Later still.')
})
