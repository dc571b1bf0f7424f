import { describe, expect, test } from 'vitest'
import { hosts, pick, serve } from '../../../test/support/hosts.js'

const PAGE = `# A

One[^1] and two[^note].

[^1]: First[^2].

# A

[^note]: Second.
[^2]: Third.

\`\`\`{include} b.md
\`\`\`

# Note`

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const idsUnder = (style) => pick(host({ style, readFile: serve({ 'b.md': '# A' }) })(PAGE).html, 'h1 @id')

  // The first list is what Sphinx 9.1 builds.
  test("a footnote's text takes its id where it is written", () => {
    expect(idsUnder('sphinx')).toEqual(['a', 'id5', 'id7', 'id8'])
    expect(idsUnder({ name: 'sphinx', version: 5 })).toEqual(['a', 'id3', 'id4', 'note'])
  })

  test('so does one that nothing uses', () => {
    const source = '# A\n\n[^1]: One.\n\n# A\n\n:::{note}\n[^b]: Two.\n:::\n\n# B\n\n[^3]: Three.'
    expect(pick(host({ style: 'sphinx' })(source).html, 'h1 @id')).toEqual(['a', 'id2', 'id3'])
  })
})
