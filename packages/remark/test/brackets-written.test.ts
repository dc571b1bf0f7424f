import { syntax } from 'markmoor/remark'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { hosts } from '../../../test/support/hosts.js'

const options = { brackets: true }
const formatter = unified().use(remarkParse).use(syntax, options).use(remarkStringify)
const render = hosts.remark(options)

test.each([
  '[a] and \\[b\\]',
  '[a]&#40;b and \\(c\\)',
  '\\\\[a] \\\\(b) \\[c\\]',
  '1. So \\[\n   a\n   - b\n   \\]',
])('with brackets, %j means the same once it is written back', (source) =>
  expect(render(String(formatter.processSync(source))).html).toBe(render(source).html),
)
