// The `ids` plugins beside markdown-it-anchor and rehype-slug, and what installing them brings.
import { execSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import anchor from 'markdown-it-anchor'
import { ids as forMarkdownIt } from 'markmoor/markdown-it'
import { ids as forRehype } from 'markmoor/rehype'
import { ids as forRemark } from 'markmoor/remark'
import rehypeSlug from 'rehype-slug'
import { bestTimes, printTable } from './measure.mjs'
import { markdownIt, remark } from './pipelines.mjs'

/** Times whole renders. The first pipeline is the peer's. */
function compare(title, pages, pipelines) {
  const times = Object.entries(bestTimes(pipelines, pages))
  const rows = times.map(([name, time]) => [name, time.toFixed(1), (time / times[0][1]).toFixed(3)])
  printTable(title, [['', 'ms', 'times the peer'], ...rows])
}

export function compareIdPlugins(pages) {
  compare('ids in markdown-it', pages, {
    'markdown-it-anchor': markdownIt([anchor]),
    ids: markdownIt([forMarkdownIt]),
  })
  compare('ids in unified', pages, {
    'rehype-slug': remark([], [rehypeSlug]),
    'ids for rehype': remark([], [forRehype]),
    'ids for remark': remark([forRemark]),
  })
}

/** Packs `slug` and `ids`, and installs them in an empty project. */
export function benchInstall() {
  const root = fileURLToPath(new URL('..', import.meta.url))
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const project = mkdtempSync(join(tmpdir(), 'markmoor-bench-'))
  try {
    execSync(
      `npx -y ${packageManager} --filter=@markmoor/slug --filter=@markmoor/ids pack --pack-destination "${project}"`,
      { cwd: root },
    )
    const tarballs = readdirSync(project).map((name) => `./${name}`)
    writeFileSync(join(project, 'package.json'), '{}')
    execSync(`npm install --no-audit --no-fund ${tarballs.join(' ')}`, { cwd: project })
    const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'))
    const bytes = readdirSync(join(project, 'node_modules'), { recursive: true })
      .map((path) => statSync(join(project, 'node_modules', path)))
      .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0)
    printTable('installing', [
      ['', 'packages', 'kB'],
      ['slug and ids', Object.keys(packages).filter(Boolean).length, Math.round(bytes / 1000)],
    ])
  } finally {
    rmSync(project, { recursive: true })
  }
}
