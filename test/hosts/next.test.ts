import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pick } from '../support/hosts.js'
import { build, install } from './support/build.js'
import { readPage } from './support/pages.js'

test('the example for Next.js builds under Turbopack', async () => {
  const folder = await install('next')
  expect(await build(folder)).toContain('Turbopack')
  const html = readPage(join(folder, 'dist'), 'index')
  expect(pick(html, 'main h2 @id')).toEqual(['salt-pepper', 'why'])
  expect(pick(html, 'main kbd, main a[href="#why"]')).toEqual(['Esc', 'Why it works'])
  expect(pick(html, '.admonition.note p + p')).toEqual(["MDX's expressions still work: 2."])
})
