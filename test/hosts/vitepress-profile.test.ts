import { join } from 'node:path'
import { expect, test } from 'vitest'
import { brokenLines, vitePressSite } from '../fixtures/vitepress-site.js'
import { compareWithBuild } from './oracle/agreement.mjs'
import { build, siteLike } from './support/build.js'

test.each([
  ['vitepress', false],
  ['vitepress', true],
  ['vitepress-2', false],
])('a bare check agrees with the build of %s, with cleanUrls %s', async (version, cleanUrls) => {
  const files = vitePressSite(cleanUrls)
  const site = await siteLike(version, `${version}-links-${cleanUrls}`, files)
  await build(site)
  const isPageOf = (file, url) => file === 'src/index.md' && url === '/docs/'
  const options = { base: '/docs/', body: 'main, .VPHome', isPageOf }
  const { confirmed, falseAlarms, missed } = compareWithBuild(site, join(site, 'dist'), options)
  expect({ falseAlarms, missed }).toEqual({ falseAlarms: [], missed: [] })
  expect(confirmed.map(({ file, line }) => `${file}:${line}`).sort()).toEqual(brokenLines(files))
})
