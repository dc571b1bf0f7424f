import { expect, test } from 'vitest'
import { folderOf, normalizePath, relativePath } from './paths.js'

test.each([
  ['a\\.\\b\\..\\c.md', 'a/c.md'],
  ['../../a//b', '../../a/b'],
  ['C:\\docs\\..\\..\\a.md', 'C:/a.md'],
  ['\\\\server\\share\\docs\\..\\..\\a.md', '//server/share/a.md'],
  ['\\\\?\\C:\\a.md', 'C:/a.md'],
  ['\\\\?\\UNC\\server\\share\\a.md', '//server/share/a.md'],
])('%s is %s', (path, normal) => {
  expect([normalizePath(path), normalizePath(normal)]).toEqual([normal, normal])
})

test.each([
  ['docs\\a.md', 'docs\\'],
  ['C:/docs\\guide/a.md', 'C:/docs\\guide/'],
  ['a.md', ''],
])('the folder of %s is %j', (file, folder) => {
  expect(folderOf(file)).toBe(folder)
})

test.each([
  ['docs\\guide', 'docs/parts/a.md', '../parts/a.md'],
  ['c:\\site', 'C:\\site\\docs\\a.md', 'docs/a.md'],
  ['\\\\Server\\share', '//server/share/a.md', 'a.md'],
  ['C:\\site', 'D:\\site\\a.md', undefined],
  ['\\\\server\\one\\', '\\\\server\\two\\a.md', undefined],
  ['docs', '/docs/a.md', undefined],
])('from %s to %s leads %s', (folder, path, way) => {
  expect(relativePath(folder, path)).toBe(way)
})
