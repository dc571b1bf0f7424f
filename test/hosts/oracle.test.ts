// The oracle judges the profiles, so it must itself be seen to fail.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeFiles } from '../support/project.js'
import { compareWithBuild } from './oracle/agreement.mjs'
import { compareBodies } from './oracle/bodies.mjs'
import { followLinks } from './oracle/built-site.mjs'
import { folderOf } from './support/build.js'

const page = (...hrefs) =>
  `<main><h2 id="é">É</h2>${hrefs.map((href) => `<a href="${href}">x</a>`).join('')}</main>`

test('follows links as a browser would', () => {
  const dist = folderOf('oracle-links')
  const fine = ['../b', '../b.html#%C3%A9', '/base/a', '/base/old/#é', '#top', 'https://example.org/gone']
  const broken = ['b', '../b/', '../B', '#gone', '/base/old/#gone']
  writeFiles(dist, {
    'a/index.html': page(...fine, ...broken),
    'b.html': page(),
    'old/index.html': '<meta http-equiv="refresh" content="0;url=/base/b">',
  })
  const faulty = followLinks(dist, { base: '/base/' }).filter(({ fault }) => fault)
  expect(faulty.map(({ href }) => href)).toEqual(broken)
})

test('tells true findings from false alarms, and sees what is missed', () => {
  const folder = folderOf('oracle-findings')
  writeFiles(folder, {
    'site/a.md': '[x](gone.md)\n\n[x](made.md)\n',
    'dist/a.html': page('gone.html', 'made.html', 'gone-too.html'),
    'dist/made.html': page(),
  })
  expect(compareWithBuild(join(folder, 'site'), join(folder, 'dist'))).toMatchObject({
    confirmed: [{ line: 1 }],
    falseAlarms: [{ line: 3 }],
    missed: [{ href: 'gone-too.html' }],
  })
})

test('sees a changed body and a lost page, and nothing outside the body', () => {
  const folder = folderOf('oracle-bodies')
  writeFiles(folder, {
    'before/same.html': page('a'),
    'after/same.html': `<nav>New</nav>${page('a')}`,
    'before/changed.html': page('a'),
    'after/changed.html': page('b'),
    'before/lost.html': page(),
  })
  expect(compareBodies(join(folder, 'before'), join(folder, 'after'))).toMatchObject({
    compared: 3,
    changed: [{ page: 'changed.html' }, { page: 'lost.html' }],
  })
})
