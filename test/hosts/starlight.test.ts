import { join, parse } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { pick } from '../support/hosts.js'
import { read, writeFiles } from '../support/project.js'
import { STARLIGHT_SITE } from './fixtures/starlight-links.js'
import { compareWithBuild } from './oracle/agreement.mjs'
import { build, folderOf, install, siteLike } from './support/build.js'
import { readPage } from './support/pages.js'

describe('the example for Starlight', () => {
  const inPage = (page, query) =>
    pick(readPage(join(folderOf('starlight'), 'dist'), page), `.sl-markdown-content ${query}`)
  const refer = '---\ntitle: Refer\n---\n\n{ref}`moorings`\n\n:::danger\n{ref}`nowhere`\n:::\n'
  const guide = read('test/hosts/fixtures/guide.md').replace('---\n', '---\ntitle: Guide\n')
  let log = ''

  beforeAll(async () => {
    const folder = await install('starlight')
    writeFiles(join(folder, 'src/content/docs'), {
      'refer.md': refer,
      'guide.md': guide.replace(/\.\. figure::[\s\S]*?moon\.\n/, ''),
    })
    log = await build(folder)
  })

  test("draws our boxes as Starlight's asides, in MDX too", () => {
    expect(inPage('index', '.starlight-aside--tip kbd')).toEqual(['Esc'])
    expect(inPage('index', '.sl-badge')).toEqual(['New'])
    expect(inPage('index', '.starlight-aside--note .starlight-aside__content')).toEqual([
      'This becomes one too.',
    ])
    expect(inPage('guide', '.starlight-aside @ariaLabel')).toEqual(['Shared name', 'Note', 'Warning'])
  })

  test('has our ids, math, tables and code', () => {
    expect(inPage('guide', 'h2 @id')).toEqual(['salt-pepper', 'salt-pepper_1', 'Setup.Now', 'setup', 'last'])
    expect(inPage('guide', 'math')).toHaveLength(2)
    expect(inPage('guide', 'td')).toEqual(['Tea'])
    expect(inPage('guide', '.expressive-code code')).toEqual(['const answer = 42'])
  })

  test('refers to another page at its URL, and logs each message once', () => {
    expect(inPage('index', 'p > a @href')).toEqual(['/boats/#moorings'])
    expect(log.match(/\S+\.mdx?:\d+:\d+/g)).toEqual(['src/content/docs/refer.md:8:1'])
  })

  test("takes no stale reference from Astro's content cache", async () => {
    const folder = folderOf('starlight')
    writeFiles(folder, {
      'src/content/docs/Boats.md': '---\ntitle: Boats\n---\n\n(moorings)=\n## At the quay\n',
    })
    expect(await build(folder)).toContain('refer.md:8:1')
    expect(inPage('refer', '> p > a')).toEqual(['At the quay'])
  })
})

test('the profile agrees with the real build', async () => {
  const contentConfig = read('examples/hosts/starlight/src/content.config.js')
  const folder = await siteLike('starlight', 'starlight-links', {
    ...STARLIGHT_SITE,
    'src/content.config.js': contentConfig,
  })
  await build(folder)
  const isPageOf = (file, url) =>
    file.endsWith('index.md') ? /^\/b\/(?:de\/)?$/.test(url) : url.endsWith(`/${parse(file).name}/`)
  const { confirmed, falseAlarms, missed } = compareWithBuild(folder, join(folder, 'dist'), {
    base: '/b/',
    isPageOf,
  })
  expect({ falseAlarms, missed }).toEqual({ falseAlarms: [], missed: [] })
  expect(confirmed).toHaveLength(
    Object.values(STARLIGHT_SITE)
      .join()
      .match(/BROKEN/g).length,
  )
})
