import axe from 'axe-core'
import { expect } from 'vitest'

/** What axe-core finds wrong with a page. */
export async function violationsOn(page) {
  await page.evaluate(axe.source)
  const results = await page.evaluate('axe.run()')
  expect(results.passes.length).toBeGreaterThan(10)
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}
