// The recipes of docs/streaming.md, each with the two answers of examples/chat on one page.
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { describe, expect, test } from 'vitest'
import { htmlOf } from '../examples/chat/with-markdown-it.js'
import { Message as InReactMarkdown } from '../examples/chat/with-react-markdown.js'
import { Message as InStreamdown } from '../examples/chat/with-streamdown.js'
import { pick } from './support/hosts.js'
import { read } from './support/project.js'

const inReact = (Message) => (message) => renderToStaticMarkup(createElement(Message, { message }))
const recipes = {
  'markdown-it': htmlOf,
  'react-markdown': inReact(InReactMarkdown),
  streamdown: inReact(InStreamdown),
}
const answers = { m1: read('examples/chat/answers/loan.md'), m2: read('examples/chat/answers/savings.md') }

describe.each(Object.entries(recipes))('%s', (_name, render) => {
  test('ids are unique, links arrive in their own message, and each message counts its equations', () => {
    const messages = Object.entries(answers).map(([id, text]) => render({ id, text, isDone: true }))
    const ids = pick(messages.join(''), '[id] @id')
    expect(ids).toEqual([...new Set(ids)])
    for (const html of messages) {
      const targets = pick(html, 'a @href').map((href) => href.slice(1))
      expect(pick(html, '[id] @id')).toEqual(expect.arrayContaining(targets))
      expect(pick(html, '.katex-error, .math-error, .math-inline, .math-display')).toEqual([])
    }
    const inEach = (query) => messages.map((html) => pick(html, query))
    expect(inEach('a[href*=equation]')).toEqual([
      ['(1)', '(1)', '(2)'],
      ['(1)', '(2)'],
    ])
    expect(inEach('sup a').map(({ length }) => length)).toEqual([2, 1])
    expect(inEach('.admonition-title')).toEqual([
      ['Note', 'Warning', 'A quick check'],
      ['Tip', 'Important'],
    ])
  })

  test.each([
    ['= L(1', 'h2', ['The formula']],
    ['{1 - (1', '.math .katex-display annotation', [expect.any(String), 'P = \\frac{L r}{1 - (1}']],
    [':::tip[A qu', '.admonition-title', ['Note', 'Warning', 'Tip']],
    ['is always', 'aside.tip p', ['A quick check', 'The payment is always']],
  ])('a message that has come as far as %j shows no markup', (end, query, expected) => {
    const text = answers.m1.slice(0, answers.m1.indexOf(end) + end.length)
    const html = render({ id: 'm1', text, isDone: false })
    expect(pick(html, query)).toEqual(expected)
    expect(html).not.toMatch(/:::|\\\[|\$\$|-error/)
  })
})
