// The fixture has pages of plain-text headings, with the ids that each style's own tool gave them.
import { describe, expect, test } from 'vitest'
import pages from '../fixtures/ids.json'
import { hosts } from './hosts.js'

// A lone `&` stays bare, as authors write it: to VitePress, an escaped one is `&amp;`.
const asMarkdown = (text) => text.replace(/(?!&(?!#?\w+;))[!-/:-@[-`{-~]/g, '\\$&')
const styles = [...new Set(pages.flatMap(({ ids }) => Object.keys(ids)))]

describe.each(['markdown-it 15', 'remark', 'rehype'])('%s', (host) => {
  test.each(styles)('gives the ids of %s', (style) => {
    const render = hosts[host]({ style })
    for (const { name, headings, ids } of pages.filter((page) => page.ids[style])) {
      const page = headings.map((text) => `# ${asMarkdown(text)}\n`).join('')
      // Where a tool gives no id, a heading gets one that can be linked to.
      const wanted = ids[style].map((id) => id || expect.stringMatching(/^section/))
      expect(
        render(page).headings.map(({ id }) => id),
        name,
      ).toEqual(wanted)
    }
  })
})
