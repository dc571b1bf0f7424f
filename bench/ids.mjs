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
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { bestTimes, median, printTable, time } from './measure.mjs'
import { markdownIt, remark } from './pipelines.mjs'

export function compareIdPlugins(pages) {
  const { peer, ours } = bestTimes({ peer: markdownIt([anchor]), ours: markdownIt([forMarkdownIt]) }, pages)
  printTable('ids in markdown-it', [
    ['', 'ms', 'times the peer'],
    ['markdown-it-anchor', peer.toFixed(1), '1.000'],
    ['ids', ours.toFixed(1), (ours / peer).toFixed(3)],
  ])
  compareTransformers(pages)
}

/** A transformer's time would be lost in the noise of remark's parser, so it is taken alone and added to a bare render's. */
function compareTransformers(pages) {
  const toHast = unified().use(remarkParse).use(remarkGfm).use(remarkRehype, { allowDangerousHtml: true })
  const stepTimes = (plugins, treeOf) => {
    const steps = Object.entries(plugins).map(([name, plugin]) => {
      const processor = unified().use(remarkParse).use(plugin)
      return [name, ([tree, page]) => processor.runSync(tree, page)]
    })
    const inputs = pages.map((page) => [JSON.stringify(treeOf(page)), page])
    return bestTimes(Object.fromEntries(steps), inputs, ([json, page]) => [JSON.parse(json), page])
  }
  const times = {
    ...stepTimes({ 'rehype-slug': rehypeSlug, 'ids for rehype': forRehype }, (page) =>
      toHast.runSync(toHast.parse(page)),
    ),
    ...stepTimes({ 'ids for remark': forRemark }, (page) => toHast.parse(page)),
  }
  const render = remark()
  const bare = median([1, 2, 3].map(() => time(() => pages.forEach(render))))
  const rows = Object.entries(times).map(([name, step]) => [
    name,
    step.toFixed(2),
    ((bare + step) / (bare + times['rehype-slug'])).toFixed(3),
  ])
  printTable('ids in unified', [['', 'ms of the plugin alone', 'a whole render, times the peer'], ...rows])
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
