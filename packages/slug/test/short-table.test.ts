import { expect, test } from 'vitest'
import { unicode13WordRuns as full } from '../src/styles/unicode-13.js'
import { unicode13WordRuns as short } from '../src/styles/unicode-13-short.js'
import { outsideRuns } from '../src/styles/word-runs.js'

// If this fails on a Node with a Unicode after 18, write the short table anew.
test('for github-slugger, a browser drops the same code points as Node', () => {
  const [inNode, inBrowser] = [outsideRuns(full), outsideRuns(short)]
  for (let start = 0; start < 0x110000; start += 0x800) {
    const text = Array.from({ length: 0x800 }, (_, index) => String.fromCodePoint(start + index)).join(' ')
    expect(text.replace(inBrowser, '')).toBe(text.replace(inNode, ''))
  }
})
