import { expect, test } from 'vitest'
import { writeFiles } from '../support/project.js'
import { build, siteLike } from './support/build.js'
import { describeExample } from './support/example.js'
import { freePort, startProcess } from './support/running.js'

describeExample('astro', {
  pages: 'src/content',
  outline: '.outline a',
  code: '.astro-code .line > span:first-child',
  image: 'img[src^="/_astro/moon."]',
  own: { title: ['Markmoor in Astro'], '.outline a @href': ['#salt-pepper'] },
})

const siteOf = (name, options, files) =>
  siteLike('astro', name, {
    'astro.config.js': `import markmoor from 'markmoor/astro'
export default { cacheDir: '.cache', vite: { cacheDir: '.vite' }, integrations: [markmoor(${JSON.stringify(options)})] }`,
    ...files,
  })

test('fails the build on request', async () => {
  const site = await siteOf('astro-fail', { failOn: 'warning' }, { 'src/pages/index.md': '{ref}`gone`\n' })
  await expect(build(site)).rejects.toThrow(/message above failed the build/)
})

test('the dev server follows edits of an included file, and of one that is newly included', async () => {
  const files = { 'src/pages/index.md': '::include[../../a.txt]\n', 'a.txt': 'First.', 'b.txt': 'Other.' }
  const site = await siteOf('astro-dev', {}, files)
  const port = await freePort()
  await startProcess(
    site,
    ['node_modules/astro/astro.js', 'dev', '--host', '127.0.0.1', '--port', port],
    /watching/,
  )
  const shown = () =>
    expect.poll(async () => (await fetch(`http://127.0.0.1:${port}/`)).text(), {
      timeout: 60_000,
      interval: 500,
    })
  await shown().toContain('<p>First.</p>')
  writeFiles(site, { 'a.txt': 'Second.' })
  await shown().toContain('<p>Second.</p>')
  writeFiles(site, { 'src/pages/index.md': '::include[../../b.txt]\n' })
  await shown().toContain('<p>Other.</p>')
  writeFiles(site, { 'b.txt': 'Last.' })
  await shown().toContain('<p>Last.</p>')
})
