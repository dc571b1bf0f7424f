import { expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'
import { MessageLog } from '../src/shared/message-log.js'

test("a build's log leaves out what markmoor-ignore silences, and does not fail on it", () => {
  const page = folderOf({ 'a.md': '<!-- markmoor-ignore -->\n[a](#x)\n\n[b](#y)' }).path('a.md')
  const at = (line) => ({ code: 'broken-link', severity: 'warning', message: 'Gone.', line, column: 1 })
  const printed = []
  const log = new MessageLog('warning', (line) => printed.push(line))
  log.report(page, [at(2)])
  expect(() => log.failIfAsked()).not.toThrow()
  log.report(page, [at(2), at(4)])
  expect(printed).toEqual([expect.stringContaining('a.md:4:1')])
})
