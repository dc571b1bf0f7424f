// `markmoor check` as a whole process: beside rumdl and remark-validate-links, and on generated sites.
import { spawnSync } from 'node:child_process'
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { medians, printTable, time } from './measure.mjs'

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url))
const MARKMOOR = pathOf('../packages/cli/dist/markmoor.js')
const REMARK = pathOf('../node_modules/remark-cli/cli.js')
const VALIDATE_LINKS = pathOf('../node_modules/remark-validate-links/index.js')
const RUMDL = findRumdl()
const LARGE_SITE = 1000
const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))'

let hasMeasuredGrowth = false

/** Times `check` beside its peers on a folder of pages and on copies of it and, the first time, on generated sites. */
export async function benchCheck(folder) {
  compareTools(folder, 1)
  const copies = Math.ceil(LARGE_SITE / pagesIn(folder).length)
  if (copies > 1) compareTools(folder, copies)
  if (!hasMeasuredGrowth) {
    const head = ['pages', 'MB of text', 'seconds', 'ms a page', 'peak MB']
    printTable('Checking generated sites', [head, ...[1000, 10_000].map(measureSite)])
  }
  hasMeasuredGrowth = true
}

/** The native program, without the Node script that npm starts it with. Not every system has one. */
function findRumdl() {
  const name = `@rumdl/cli-${process.platform}-${process.arch}/rumdl${process.platform === 'win32' ? '.exe' : ''}`
  try {
    return createRequire(createRequire(import.meta.url).resolve('rumdl/package.json')).resolve(name)
  } catch {
    console.log('rumdl is not installed, so it is left out.')
    return undefined
  }
}

function pagesIn(folder) {
  return readdirSync(folder, { recursive: true }).filter((name) => /\.mdx?$/.test(name))
}

function compareTools(folder, copies) {
  // Copies, so that no tool finds a config or an ignore file above them.
  inScratch((site) => {
    for (let copy = 0; copy < copies; copy++) cpSync(folder, join(site, `copy-${copy}`), { recursive: true })
    const pages = pagesIn(site)
    const markmoor = () => run(site, [process.execPath, MARKMOOR, 'check', '.'], /^Checked \d+ pages?/m)
    const contenders = {
      // These two rules follow fragments and files, and use no network.
      rumdl: () =>
        run(
          site,
          [RUMDL, 'check', '--no-cache', '--enable', 'MD051,MD057', '.'],
          /Found \d+ issues?|No issues found/,
        ),
      'markmoor check, first run'() {
        rmSync(join(site, '.markmoor-cache'), { recursive: true, force: true })
        markmoor()
      },
      'markmoor check, after editing one page'() {
        appendFileSync(join(site, pages[0]), '\nMore words.\n')
        markmoor()
      },
    }
    if (!RUMDL) delete contenders.rumdl
    // It is too slow to wait for on a large site.
    if (copies === 1) {
      const args = [REMARK, '.', '--no-config', '--no-stdout', '--use', `${VALIDATE_LINKS}=repository:false`]
      contenders['remark-validate-links'] = () =>
        run(site, [process.execPath, ...args], /no issues found|remark-validate-links$/m)
    }
    const times = medians(contenders, 5)
    const [[first, unit]] = Object.entries(times)
    printTable(`Checking ${pages.length} pages from ${folder}, whole process`, [
      ['tool', 'ms', `with "${first}" as 1`],
      ...Object.entries(times).map(([name, ms]) => [name, ms.toFixed(0), (ms / unit).toFixed(2)]),
    ])
  })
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
      printed = run(folder, [process.execPath, '--import', PRINT_PEAK, MARKMOOR, 'check', '.'], expected)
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

/** Runs a program, and throws unless it prints what a finished check does. */
function run(cwd, [program, ...args], expected) {
  const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, env: { ...process.env, NO_COLOR: '1' } }
  const { stdout, stderr } = spawnSync(program, args, options)
  if (!expected.test(`${stdout}\n${stderr}`))
    throw new Error(`${args.join(' ')} did not finish its check:\n${stderr}`)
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
