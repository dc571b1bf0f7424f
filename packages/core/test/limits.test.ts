import { describe, expect, test } from 'vitest'
import { hosts, pick } from '../../../test/support/hosts.js'

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n')

/** `a0` uses `a1`, and so on, each `times` times. */
const chain = (length, times = 1, last = 'end') =>
  `${lines(length, (n) => `.. |a${n}| replace:: ${`|a${n + 1}| `.repeat(times)}`)}\n.. |a${length}| replace:: ${last}`

const nestedNotes = (depth) =>
  `${lines(depth, (n) => `${'   '.repeat(n)}.. note::\n`)}\n${'   '.repeat(depth)}end`

/** `3.md` includes `2.md`, and so on, each `times` times. */
const countdown = (times) => (path) => {
  const number = Number.parseInt(path, 10)
  return number === 0 ? 'end' : `::include[${number - 1}.md]\n\n`.repeat(times)
}

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const expectLimit = ({ messages }, limit) => {
    expect(messages.map(({ code }) => code)).toEqual(['limit-exceeded'])
    expect(messages[0].message).toContain(`limits.${limit}`)
  }

  test.each([
    ['nesting', 'directives', nestedNotes(4), 4],
    ['nesting', 'roles', ':strike[:strike[:strike[end]]]', 3],
    ['nesting', 'substitutions', `|a0|\n\n${chain(4)}`, 5],
    ['nesting', 'substitutions that were used before', `|a4| |a3| |a2| |a1| |a0|\n\n${chain(4)}`, 5],
    ['includeDepth', 'includes', '::include[3.md]', 4],
    ['includes', 'includes', '::include[0.md]\n\n'.repeat(3), 3],
    ['expansion', 'substitutions', '|a| |a|\n\n.. |a| replace:: end', 22],
  ])('limits.%s counts %s exactly', (limit, _what, source, needed) => {
    const render = (value) => host({ readFile: countdown(1), limits: { [limit]: value } })(source, 'page.md')
    expect(render(needed).messages).toEqual([])
    expect(render(needed).html).toContain('end')
    expectLimit(render(needed - 1), limit)
  })

  test.each([
    ['nesting', 'deep directives', nestedNotes(60)],
    ['nesting', 'deep roles', `${':strike['.repeat(2000)}end${']'.repeat(2000)}`],
    ['nesting', 'a long chain of substitutions', `|a0|\n\n${chain(2000)}`],
    ['expansion', 'substitutions that multiply', `|a0|\n\n${chain(20, 8)}`],
    ['expansion', 'substitutions that multiply nothing', `|a0|\n\n${chain(20, 8, '')}`],
    ['expansion', 'substitutions that multiply in an address', `[a](|a0|)\n\n${chain(20, 8)}`],
    [
      'expansion',
      'titles that multiply',
      `# ![](a.png) {#h0}\n${lines(40, (n) => `# :ref[h${n}]:ref[h${n}] {#h${n + 1}}`)}`,
    ],
    ['includeDepth', 'deep includes', '::include[100.md]', 1],
    ['includes', 'includes that multiply', '::include[12.md]', 4],
  ])('by default, limits.%s stops %s, and the page goes on', (limit, _what, source, times = 1) => {
    const result = host({ readFile: countdown(times) })(`${source}\n\n###### After`, 'page.md')
    expectLimit(result, limit)
    expect(pick(result.html.slice(-100), 'h6')).toEqual(['After'])
  })

  test('a substitution that meets the limit shows its name, and none of its value', () => {
    const { html } = host({ limits: { expansion: 1000 } })(`See |a0|.\n\n${chain(5, 8)}`)
    expect(pick(html, 'p')).toEqual(['See |a0|.'])
  })

  test('a long real page is far from the limits', () => {
    const source = `# Title {#t}\n\n${'|tool|, see :ref[t].\n\n'.repeat(2000)}.. |tool| replace:: *The Kit* |v|`
    expect(host({ substitutions: { v: '2.1' } })(source).messages).toEqual([])
  })
})
