// How time and memory grow with the input, and what happens past the limits.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { excessive, growing } from './inputs.mjs'
import { printTable } from './measure.mjs'

const HOSTS = { 'markdown-it': 2500, remark: 1000 }
const HEAP_MEGABYTES = 512
const SECONDS = 60
const child = fileURLToPath(new URL('one-input.mjs', import.meta.url))

function measure(...args) {
  const flags = [`--max-old-space-size=${HEAP_MEGABYTES}`, child, ...args.map(String)]
  const { status, stdout } = spawnSync(process.execPath, flags, { encoding: 'utf8', timeout: SECONDS * 1000 })
  return status === 0
    ? JSON.parse(stdout)
    : { milliseconds: Number.NaN, megabytes: Number.NaN, codes: ['failed'] }
}

export function benchGrowth() {
  for (const [host, count] of Object.entries(HOSTS)) {
    const rows = Object.keys(growing).map((name) => {
      const cells = ['markmoor', 'bare'].flatMap((plugin) => {
        const [small, large] = [count, count * 10].map((size) => measure(host, plugin, name, size))
        const both = (key) => `${small[key].toFixed(0)} → ${large[key].toFixed(0)}`
        return [both('milliseconds'), (large.milliseconds / small.milliseconds).toFixed(1), both('megabytes')]
      })
      return [name, ...cells]
    })
    const head = ['', 'ms', 'ratio', 'added MB', 'bare ms', 'ratio', 'added MB']
    printTable(`${host}: from ${count} to ${count * 10} pieces`, [head, ...rows])
  }
}

export function benchLimits() {
  const rows = Object.keys(HOSTS).flatMap((host) =>
    Object.keys(excessive).map((name) => {
      const { milliseconds, megabytes, codes } = measure(host, 'markmoor', name)
      return [`${host}: ${name}`, milliseconds.toFixed(0), megabytes.toFixed(0), codes.join(', ')]
    }),
  )
  printTable(`past the limits, within ${HEAP_MEGABYTES} MB and ${SECONDS} s`, [
    ['', 'ms', 'added MB', 'messages'],
    ...rows,
  ])
}
