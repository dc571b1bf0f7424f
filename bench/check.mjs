// `markmoor check` as a whole process: beside remark-validate-links, and on generated sites.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { medians, printTable, time } from './measure.mjs'

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url))
const MARKMOOR = pathOf('../packages/cli/dist/markmoor.js')
const REMARK = pathOf('../node_modules/remark-cli/cli.js')
const VALIDATE_LINKS = pathOf('../node_modules/remark-validate-links/index.js')
const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))'

let hasMeasuredGrowth = false

/** Times `check` beside its peer on a folder of pages and, the first time, on generated sites. */
export async function benchCheck(folder) {
  inScratch((copy) => {
    // A copy, so that neither tool finds a config or an ignore file above it.
    cpSync(folder, copy, { recursive: true })
    const peer = [REMARK, '.', '--no-config', '--no-stdout', '--use', `${VALIDATE_LINKS}=repository:false`]
    const contenders = {
      'markmoor check': () => run(copy, [MARKMOOR, 'check', '.'], /^Checked \d+ pages?/m),
      'remark-validate-links': () => run(copy, peer, /no issues found|remark-validate-links$/m),
    }
    const times = medians(contenders, 5)
    printTable(`Checking ${folder}, whole process`, [
      ['tool', 'ms', 'times as long'],
      ...Object.entries(times).map(([name, ms]) => [
        name,
        ms.toFixed(0),
        (ms / times['markmoor check']).toFixed(1),
      ]),
    ])
  })
  if (!hasMeasuredGrowth) {
    const head = ['pages', 'MB of text', 'seconds', 'ms a page', 'peak MB']
    printTable('Checking generated sites', [head, ...[1000, 10_000].map(measureSite)])
  }
  hasMeasuredGrowth = true
}

function measureSite(count) {
  return inScratch((folder) => {
    let size = 0
    for (let number = 0; number < count; number++) {
      const text = pageOf(number, count)
      mkdirSync(join(folder, folderOf(number)), { recursive: true })
      writeFileSync(join(folder, fileOf(number)), text)
      size += text.length
    }
    const expected = new RegExp(`Checked ${count} pages: ${count / 10} findings`)
    let printed
    const ms = time(() => {
      printed = run(folder, ['--import', PRINT_PEAK, MARKMOOR, 'check', '.'], expected)
    })
    const peak = Number(/^peak (\d+)/m.exec(printed)[1]) / 1024
    return [count, (size / 1e6).toFixed(0), (ms / 1000).toFixed(1), (ms / count).toFixed(2), peak.toFixed(0)]
  })
}

const folderOf = (number) => `part-${Math.floor(number / 100)}`
const fileOf = (number) => `${folderOf(number)}/page-${number}.md`

/** Ten sections that link to other pages. Every fifth page has a reference, and every tenth a broken link. */
function pageOf(number, count) {
  const other = (step) => (number * 7 + step * 131 + 1) % count
  const prose = 'Some *plain* words about `code`, of the length that a sentence in a manual has. '.repeat(5)
  const sections = Array.from(
    { length: 10 },
    (_, step) =>
      `## Step ${step} of the guide\n\n${prose}See [this](../${fileOf(other(step))}#step-${step}-of-the-guide).\n\n\`\`\`sh\nrun --step ${step}\n\`\`\`\n`,
  )
  return [
    `---\ntitle: Page ${number}\n---\n\n(page-${number})=\n# Page ${number}\n`,
    ...sections,
    number % 5 === 0 ? `See {ref}\`page-${other(0)}\`.\n` : '',
    number % 10 === 0 ? `[Gone](../${fileOf(other(1))}#step-1-of-the-guid)\n` : '',
  ].join('\n')
}

/** Runs Node, and throws unless it prints what a finished check does. */
function run(cwd, args, expected) {
  const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, env: { ...process.env, NO_COLOR: '1' } }
  const { stderr } = spawnSync(process.execPath, args, options)
  if (!expected.test(stderr)) throw new Error(`${args.join(' ')} did not finish its check:\n${stderr}`)
  return stderr
}

function inScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), 'markmoor-bench-'))
  try {
    return work(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
