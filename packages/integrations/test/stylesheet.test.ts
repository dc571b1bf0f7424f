import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { stylesheetFile } from '../src/shared/stylesheet.js'

test("the stylesheet has no rule for a site's own keys, abbreviations and figures", () => {
  const css = readFileSync(stylesheetFile(), 'utf8')
  expect(css).toContain('kbd.compound')
  expect(css.match(/^(?::where\()?(?:kbd|abbr|figure)(?![.\w]|:has\(\.).*/gm)).toBeNull()
})
