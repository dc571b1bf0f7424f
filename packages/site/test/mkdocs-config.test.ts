import { expect, test } from 'vitest'
import { readConfig } from '../src/profiles/mkdocs/config.js'

test.each(['\n', '\r\n', '\r'])('reads a config whose lines end in %j', (end) => {
  const read = () => ['site_name: S', 'docs_dir: pages', ''].join(end)
  expect(readConfig({ configFile: 'mkdocs.yml', read })).toMatchObject({
    fields: { docs_dir: 'pages' },
    assumptions: [],
  })
})
