// What each import adds to a browser bundle, with all that it depends on but the host.
import { gzipSync } from 'node:zlib'
import { bundle } from './bundle.mjs'
import { printTable } from './measure.mjs'

const IMPORTS = [
  ['slug', 'markmoor/slug'],
  ['createSlugger', 'markmoor/slug'],
  ['ids', 'markmoor/markdown-it'],
  ['ids', 'markmoor/remark'],
  ['ids', 'markmoor/rehype'],
  ['default', 'markdown-it-anchor'],
  ['default', 'rehype-slug'],
  ['anchors', 'markmoor/markdown-it'],
  ['default', 'markmoor/markdown-it'],
  ['anchors', 'markmoor/remark'],
  ['default', 'markmoor/remark'],
]

/** What remark-parse and rehype-stringify have brought already. */
const IN_REMARK = ['micromark*', 'mdast-util-from-markdown', 'property-information']

export function benchSize() {
  const rows = IMPORTS.map(([name, entryPoint]) => {
    const { code } = bundle(name, entryPoint, IN_REMARK)
    return [
      `${name} from ${entryPoint}`,
      (code.length / 1000).toFixed(1),
      (gzipSync(code).length / 1000).toFixed(1),
    ]
  })
  printTable('bundles', [['', 'minified kB', 'gzipped kB'], ...rows])
}
