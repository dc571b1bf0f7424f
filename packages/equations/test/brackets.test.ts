import { describe, expect, test } from 'vitest'
import { hosts, pick } from '../../../test/support/hosts.js'

const tex = String.raw

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host({ brackets: true })

  // The formulas are those that pandoc 3 reads with `tex_math_single_backslash`.
  test.each([
    [tex`\( a_1 * b_1 * c \)5`, ['a_1 * b_1 * c'], []],
    [tex`\(a \\) b\) and \[c \\] d\]`, [tex`a \\) b`], [tex`c \\] d`]],
    [tex`\(a \text{ if \(b\)}\)`, [tex`a \text{ if \(b\)}`], []],
    [tex`\(a \(b\) c\)`, [tex`a \(b`], []],
    [tex`{\(a} \) \(b{\) and \(c\)`, ['a}', 'c'], []],
    [tex`\(a \[b\]`, [], ['b']],
    ['\\(a `\\) and `\\(b\\)`', ['a `'], []],
    [tex`[a \[b\] \(c\)](/u)`, ['c'], ['b']],
    ['| a |\n| - |\n| \\(b\\) \\[c\\] |', ['b'], ['c']],
    ['# \\(a\\)\n\n> \\(b\n> c\\)', ['a', 'b c'], []],
    ['\\[a\\] and \\[b\\]', [], ['a', 'b']],
    ['So\n\\[\na\n- b\n=\n# c\n\\]\nand', [], ['a - b = # c']],
    ['> 1. So\n>    \\[ a\n>    + b \\], and \\(c\\)', ['c'], ['a + b']],
    ['- \\[\na \\\\[2pt]\n\\]\n- \\[b\\]', [], [tex`a \\[2pt]`, 'b']],
  ])('reads %j', (source, inline, displays) => {
    const { html, messages } = render(source)
    expect([pick(html, '.math-inline'), pick(html, '.math-display'), messages]).toEqual([
      inline,
      displays,
      [],
    ])
  })

  test.each([
    tex`\\(a\\) \\[b\\]`,
    tex`\(\) \[ \]`,
    tex`\(a\] b`,
    '\\[\na\n\nb\n\\]',
    '\\[\na',
    '    \\[a\\]',
  ])('leaves %j to the host', (source) => expect(render(source).html).toBe(host(null)(source).html))

  test.each([tex`\[a\] (x)`, '\\[\na\n\\] {#x}', tex`So \[a \label{x}\].`, 'So \\[a\n\\] (x)'])(
    'labels and numbers %j',
    (source) => {
      const { html } = render(`${source}\n\n\\eqref{x}`)
      expect(pick(html, '#equation-x > *, a[href="#equation-x"]')).toEqual(['a', '(1)', '(1)'])
    },
  )

  describe.each([
    ['$$a$$', ''],
    [tex`\[a\]`, ''],
    ['So $$a\n$$', 'So a '],
  ])('after %j', (display, lead) => {
    test.each([
      ['(m/s)', ['braces'], '(m/s)'],
      ['{#x}', ['parens'], '{#x}'],
      ['(x).', [], '(x).'],
      ['(by *parts*)', undefined, '(by parts)'],
      ['(x>0)', undefined, '(x>0)'],
      [tex`(\(x\))`, undefined, '(x)'],
    ])('%j stays words with labelSyntax %j', (tail, labelSyntax, words) => {
      const { html } = host({ brackets: true, dollars: true, labelSyntax })(`${display} ${tail}`)
      expect([pick(html, '.math-display'), pick(html, 'p'), pick(html, '.eqno')]).toEqual([
        ['a'],
        [lead + words],
        [],
      ])
    })
  })

  test('a wrong labelSyntax names the valid values', () => {
    expect(() => host({ labelSyntax: ['round'] })('')).toThrow(
      /labelSyntax\[0\] must be one of braces, parens/,
    )
  })
})
