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

test('pairs reference-style links, pages that an id moves, and slugified fragments', () => {
  const folder = folderOf('oracle-pairs')
  writeFiles(folder, {
    'site/a.md':
      '[x][Far]\n\n[x](b.md#Set_Up)\n\n[x](old.md#lost)\n\n[x](b.md#Made_Up)\n\n[far]: b.md#gone\n',
    'site/b.md': '# B\n',
    'site/old.md': '---\nid: new\n---\n\n[x](nowhere.md)\n',
    'dist/a.html': page('b.html#gone', 'b.html#set-up', 'new.html#lost', 'b.html#other'),
    'dist/b.html': page(),
    'dist/new.html': page('nowhere.html'),
    'dist/old.html': page('nowhere.html'),
  })
  expect(compareWithBuild(join(folder, 'site'), join(folder, 'dist'))).toMatchObject({
    confirmed: [{ line: 1 }, { line: 3 }, { line: 5 }, { file: 'old.md' }],
    falseAlarms: [{ line: 7 }],
    missed: [{ href: 'b.html#other' }, { page: '/old.html' }],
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
