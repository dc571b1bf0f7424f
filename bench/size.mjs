// What each import adds to a browser bundle, with all that it depends on.
import { gzipSync } from 'node:zlib'
import { bundle } from './bundle.mjs'
import { printTable } from './measure.mjs'

const IMPORTS = [
  ['createSlugger', 'markmoor/slug'],
  ['anchors', 'markmoor/markdown-it'],
  ['default', 'markmoor/markdown-it'],
  ['anchors', 'markmoor/remark'],
  ['default', 'markmoor/remark'],
]

export function benchSize() {
  const rows = IMPORTS.map(([name, entryPoint]) => {
    const { code } = bundle(name, entryPoint)
    return [
      `${name} from ${entryPoint}`,
      (code.length / 1000).toFixed(1),
      (gzipSync(code).length / 1000).toFixed(1),
    ]
  })
  printTable('bundles', [['', 'minified kB', 'gzipped kB'], ...rows])
}
