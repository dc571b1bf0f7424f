import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { read, root } from '../support/project.js'

test.each(readdirSync(join(root, 'examples/hosts')))('the example for %s is built by a test', (name) => {
  expect(read('test/hosts', `${name}.test.ts`)).toMatch(new RegExp(`(?:describeExample|install)\\('${name}'`))
})
