// React keeps what it has rendered, so a message that has been streamed may differ from one that came whole.
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { read, root } from '../support/project.js'
import { launch } from './chromium.js'

const script = (recipe) => `
  import { createElement } from 'react'
  import { flushSync } from 'react-dom'
  import { createRoot } from 'react-dom/client'
  import { Message } from './examples/chat/with-${recipe}.js'

  window.renderInTurn = (messages) => {
    const element = document.createElement('div')
    const tree = createRoot(element)
    for (const message of messages) flushSync(() => tree.render(createElement(Message, { message })))
    return [...element.querySelectorAll('p, li, h2, a')].map((each) => [each.id, each.textContent])
  }`

test.each(['react-markdown', 'streamdown'])(
  '%s: a streamed message ends as a whole one does',
  async (recipe) => {
    const { outputFiles } = await build({
      stdin: { contents: script(recipe), resolveDir: root },
      bundle: true,
      write: false,
      tsconfigRaw: {},
    })
    const text = `See \\eqref{sum}.\n\n${read('examples/chat/answers/savings.md')}`
    const whole = { id: 'm1', text, isDone: true }
    const pieces = [...text.matchAll(/.{1,40}/gs)].map(({ index }) => ({
      id: 'm1',
      text: text.slice(0, index),
    }))
    const browser = await launch()
    try {
      const page = await browser.newPage()
      await page.addScriptTag({ content: outputFiles[0].text })
      const render = (messages) => page.evaluate(`renderInTurn(${JSON.stringify(messages)})`)
      const expected = await render([whole])
      expect(expected).toContainEqual(['', 'See (2).'])
      expect(await render([...pieces, whole])).toEqual(expected)
    } finally {
      await browser.close()
    }
  },
)
