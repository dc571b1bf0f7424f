// The oracle for a real site:
//   node test/hosts/oracle/compare.mjs links SITE DIST [--base /docs/] [--body main] [--files REGEXP] [--pages REGEXP]
//   node test/hosts/oracle/compare.mjs bodies BEFORE AFTER [--body main] [--ignore REGEXP]
import { parseArgs } from 'node:util'
import { compareWithBuild } from './agreement.mjs'
import { compareBodies } from './bodies.mjs'

const text = { type: 'string' }
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { base: text, body: text, files: text, pages: text, ignore: text },
})
const [command, first, second] = positionals
const matching =
  (pattern = '') =>
  (each) =>
    new RegExp(pattern).test(each)

if (command === 'links') {
  const options = { ...values, countsFile: matching(values.files), countsPage: matching(values.pages) }
  const { followed, broken, confirmed, falseAlarms, missed } = compareWithBuild(first, second, options)
  for (const { file, line, code, message } of falseAlarms)
    console.log(`false  ${file}:${line} ${message} [${code}]`)
  for (const { page, href, fault } of missed) console.log(`missed ${page} -> ${href} (${fault})`)
  console.log(`${followed} links followed, ${broken.length} broken, ${missed.length} of them missed`)
  console.log(`${confirmed.length + falseAlarms.length} findings, ${confirmed.length} of them true`)
} else if (command === 'bodies') {
  const ignore = values.ignore && new RegExp(values.ignore, 'g')
  const { compared, changed } = compareBodies(first, second, { body: values.body, ignore })
  for (const { page, before, after } of changed) console.log(`${page}\n- ${before}\n+ ${after}`)
  console.log(`${compared} pages compared, ${changed.length} changed`)
} else {
  console.error('The first argument must be "links" or "bodies".')
  process.exitCode = 2
}
