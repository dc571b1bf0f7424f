// Markmoor beside the plugins that it replaces, on real pages.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import GithubSlugger from 'github-slugger'
import anchor from 'markdown-it-anchor'
import attrs from 'markdown-it-attrs'
import container from 'markdown-it-container'
import footnote from 'markdown-it-footnote'
import toc from 'markdown-it-table-of-contents'
import forMarkdownIt, { anchors } from 'markmoor/markdown-it'
import forRemark from 'markmoor/remark'
import { createSlugger } from 'markmoor/slug'
import rehypeSlug from 'rehype-slug'
import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import { compareIdPlugins } from './ids.mjs'
import { bestTimes, printTable } from './measure.mjs'
import { markdownIt, remark } from './pipelines.mjs'

const REPEATS = 20

function pagesOf(folder) {
  const pages = readdirSync(folder, { recursive: true })
    .filter((name) => /\.mdx?$/.test(name) && !name.includes('node_modules'))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
  if (pages.length === 0) throw new Error(`There are no Markdown pages in ${folder}.`)
  const kilobytes = Math.round(pages.join('').length / 1000)
  console.log(`\n${folder}: ${pages.length} pages, ${kilobytes} kB`)
  return pages
}

export function benchIds(folder) {
  const pages = pagesOf(folder)
  compareSluggers(pages)
  compareIdPlugins(pages)
}

export function benchMarkdownIt(folder) {
  const pages = pagesOf(folder)
  compare('markdown-it', pages, {
    bare: markdownIt(),
    'markdown-it-anchor': markdownIt([anchor]),
    'Markmoor anchors': markdownIt([anchors]),
    'anchor, attrs, toc and container': markdownIt([anchor], [attrs], [toc], [container, 'note']),
    'Markmoor, everything': markdownIt([forMarkdownIt]),
  })
  // Another plugin's inline rule keeps our text rule from passing over any of markdown-it's stops.
  compare('markdown-it with markdown-it-footnote', pages, {
    bare: markdownIt([footnote]),
    'markdown-it-anchor': markdownIt([footnote], [anchor]),
    'Markmoor anchors': markdownIt([footnote], [anchors]),
    'Markmoor, everything': markdownIt([footnote], [forMarkdownIt]),
  })
}

export function benchRemark(folder) {
  compare('remark', pagesOf(folder), {
    bare: remark(),
    'directive, math and rehype-slug': remark([remarkDirective, remarkMath], [rehypeSlug]),
    'Markmoor, everything': remark([forRemark]),
  })
}

function compare(host, pages, pipelines) {
  const times = bestTimes(pipelines, pages)
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    time.toFixed(1),
    (time / times.bare).toFixed(2),
  ])
  printTable(host, [['', 'ms', 'times bare'], ...rows])
}

function compareSluggers(pages) {
  const render = markdownIt([anchors])
  const headings = pages.map((page) =>
    render(page).results.anchors.flatMap(({ kind, text }) => (kind === 'heading' ? text : [])),
  )
  const slugAll = (create) => (pagesTexts) => {
    for (const texts of pagesTexts) {
      const slugger = create()
      for (const text of texts) slugger.slug(text)
    }
  }
  // One page's ids take too little time to measure, or to warm the code up, so each input is all the pages.
  const inputs = Array(REPEATS).fill(headings)
  const times = bestTimes(
    { peer: slugAll(() => new GithubSlugger()), ours: slugAll(() => createSlugger()) },
    inputs,
  )
  printTable(`ids of ${headings.flat().length} headings`, [
    ['', 'ms', 'times as fast'],
    ['github-slugger', (times.peer / REPEATS).toFixed(3), '1.00'],
    ['Markmoor', (times.ours / REPEATS).toFixed(3), (times.peer / times.ours).toFixed(2)],
  ])
}
