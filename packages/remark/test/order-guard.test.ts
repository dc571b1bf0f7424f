import * as plugins from 'markmoor/remark'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { expect, test } from 'vitest'

const NAMES = ['default', 'anchors', 'roles', 'directives', 'substitutions', 'references', 'equations']
const PAGES = ['# Sea {#x}', '$$\na\n$$', '<div>raw</div>', 'Words.\n\n- a list']

const render = (list, page) =>
  String(
    unified()
      .use([remarkParse, ...list, rehypeStringify])
      .processSync(page),
  )
const toHast = [remarkRehype, { allowDangerousHtml: true }]

test.each(NAMES)('%s after remark-rehype throws, and says where it goes', (name) => {
  for (const page of PAGES)
    expect(() => render([toHast, { ...plugins }[name]], page)).toThrow('Put it before remark-rehype')
})

test('an empty page, and a tree into which an earlier plugin has put hast, are no fault', () => {
  const element = { type: 'element', tagName: 'hr', properties: {}, children: [] }
  const adding = () => (tree) => ({ ...tree, children: [element, ...tree.children] })
  expect(render([plugins.default, toHast], '')).toBe('')
  expect(render([adding, plugins.default, toHast], '# Sea')).toContain('<h1 id="sea">')
})
