import { posix } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'

const PAGES = ['a.md', 'k/b.md', 'k/m/c.md', 'n o/d é.md']
const IMAGE = 'k/x.png'

/** The ways to write a link, given its path. */
const FORMS = [
  (path) => `[t](${encodeURI(path).replaceAll('%C3%A9', 'é')}#top "T")`,
  (path) => `[t](<${path}?q=1>)`,
  (path, name) => `[t][${name}]\n\n[${name}]: <${path}>`,
  (path) => `> - <a href="${path.replace(/\.md$/, '.html')}">t</a>`,
  (path) => `{doc}\`T <${path.replace(/\.md$/, '')}>\``,
  (path) => `\`\`\`{literalinclude} ${path}\n\`\`\``,
  (path) => `\`\`\`{toctree}\n${path}\n\`\`\``,
  (path) => `\`[t](${path})\` is code.`,
]

const link = fc.record({
  form: fc.constantFrom(...FORMS),
  to: fc.constantFrom(...PAGES),
  isRooted: fc.boolean(),
})
const page = fc.record({
  links: fc.array(link, { minLength: 2, maxLength: 6 }),
  start: fc.constantFrom('', '\ufeff'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
})

function textOf(file, { links, start, lineEnd }) {
  const way = (to) => posix.relative(posix.dirname(file), to)
  const blocks = links.map(({ form, to, isRooted }, index) =>
    form(isRooted ? `/${to}` : way(to), `r${index}`),
  )
  return start + ['# Top', `![x](${way(IMAGE)})`, ...blocks].join('\n\n').replaceAll('\n', lineEnd)
}

test('a move there and back leaves every link arriving, and every byte as it was', async () => {
  const property = fc.asyncProperty(
    fc.tuple(...PAGES.map(() => page)),
    fc.constantFrom(...PAGES, IMAGE, 'k', 'k/m', 'n o'),
    fc.constantFrom('z', 'p/q/z', 'p (1)/ü z'),
    async (pages, from, name) => {
      const files = Object.fromEntries(PAGES.map((file, index) => [file, textOf(file, pages[index])]))
      const { markmoor, findings, text } = folderOf({ ...files, [IMAGE]: '' })
      const to = name + posix.extname(from)
      for (const paths of [
        [from, to],
        [to, from],
      ]) {
        expect(await markmoor(['mv', ...paths, '--write'])).toMatchObject({ status: 0 })
        expect(await findings()).toEqual([])
      }
      expect(Object.fromEntries(PAGES.map((file) => [file, text(file)]))).toEqual(files)
    },
  )
  await fc.assert(property, { seed: 12, numRuns: 15 })
}, 30_000)
