// `markmoor check --built` as a whole process, on generated sites of two sizes, beside its parser alone.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Parser } from 'htmlparser2'
import { printTable } from './measure.mjs'

const MARKMOOR = fileURLToPath(new URL('../packages/cli/dist/markmoor.js', import.meta.url))
const PRINT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error("usage",JSON.stringify(process.resourceUsage())))'

/** Processor time is measured, which a busy machine changes less than the clock's. */
export function benchBuilt() {
  const head = ['pages', 'MB of HTML', 'CPU seconds', 'ms a MB', 'times the parser alone', 'peak MB']
  printTable('Checking built HTML', [head, ...[1000, 10_000].map(measure)])
}

function measure(count) {
  const folder = mkdtempSync(join(tmpdir(), 'markmoor-bench-'))
  try {
    const files = Array.from({ length: count }, (_, number) => {
      mkdirSync(join(folder, routeOf(number)), { recursive: true })
      const file = join(folder, routeOf(number), 'index.html')
      writeFileSync(file, pageOf(number, count))
      return file
    })
    let megabytes = 0
    const start = process.cpuUsage()
    for (const file of files) {
      const html = readFileSync(file, 'utf8')
      megabytes += html.length / 1e6
      new Parser({ onopentag() {} }).end(html)
    }
    const { user, system } = process.cpuUsage(start)

    const args = ['--import', PRINT_USAGE, MARKMOOR, 'check', '--built', '.']
    const { stderr } = spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    })
    if (!stderr.includes(`Checked ${count} pages: ${count / 10 + 1} findings`))
      throw new Error(`The check did not find what is broken:\n${stderr}`)
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(/^usage (.*)/m.exec(stderr)[1])
    const ms = (userCPUTime + systemCPUTime) / 1000
    const times = ms / ((user + system) / 1000)
    return [
      count,
      megabytes.toFixed(0),
      (ms / 1000).toFixed(1),
      (ms / megabytes).toFixed(0),
      times.toFixed(1),
      (maxRSS / 1024).toFixed(0),
    ]
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const routeOf = (number) => `part-${Math.floor(number / 100)}/page-${number}/`

/** A sidebar of 100 links and ten sections. Every tenth page has a broken link, and so has the footer, which has each page read twice. */
function pageOf(number, count) {
  const other = (step) => `../../${routeOf((number * 7 + step * 131 + 1) % count)}`
  const times = (length, make) => Array.from({ length }, (_, index) => make(index)).join('\n')
  const first = number - (number % 100)
  const prose =
    'Some <em>plain</em> words about <code>code</code>, as long as a sentence in a manual. '.repeat(8)
  const section = (step) => `<h2 id="step-${step}">Step ${step}<a href="#step-${step}">¶</a></h2>
<p>${prose}See <a href="${other(step)}#step-${step}">this</a>.</p>
<pre>${times(8, (line) => `<span id="line-${step}-${line}">run --step ${step}</span>`)}</pre>`
  return `<!doctype html><html><head><title>Page ${number}</title></head><body>
<nav>${times(100, (index) => `<a class="sidebar-link" href="../page-${first + index}/">Page ${first + index}</a>`)}</nav>
<main><h1 id="page-${number}">Page ${number}</h1>${times(10, section)}
${number % 10 === 0 ? `<a href="${other(1)}#stpe-1">Gone</a>` : ''}</main>
<footer><a href="/imprint/">Imprint</a></footer></body></html>`
}
