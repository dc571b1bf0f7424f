// Markmoor beside the plugins that it replaces, on real pages.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import GithubSlugger from 'github-slugger'
import anchor from 'markdown-it-anchor'
import attrs from 'markdown-it-attrs'
import container from 'markdown-it-container'
import toc from 'markdown-it-table-of-contents'
import forMarkdownIt, { anchors } from 'markmoor/markdown-it'
import forRemark from 'markmoor/remark'
import { createSlugger } from 'markmoor/slug'
import rehypeSlug from 'rehype-slug'
import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import { medians, printTable } from './measure.mjs'
import { markdownIt, remark } from './pipelines.mjs'

export function benchSpeed(folder) {
  const pages = readdirSync(folder, { recursive: true })
    .filter((name) => /\.mdx?$/.test(name) && !name.includes('node_modules'))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
  if (pages.length === 0) throw new Error(`There are no Markdown pages in ${folder}.`)
  const kilobytes = Math.round(pages.join('').length / 1000)
  console.log(`\n${folder}: ${pages.length} pages, ${kilobytes} kB`)

  compareSluggers(pages)
  compare('markdown-it', pages, 8, {
    bare: markdownIt(),
    'markdown-it-anchor': markdownIt([anchor]),
    'Markmoor anchors': markdownIt([anchors]),
    'anchor, attrs, toc and container': markdownIt([anchor], [attrs], [toc], [container, 'note']),
    'Markmoor, everything': markdownIt([forMarkdownIt]),
  })
  compare('remark', pages, 20, {
    bare: remark(),
    'directive, math and rehype-slug': remark([remarkDirective, remarkMath], [rehypeSlug]),
    'Markmoor, everything': remark([forRemark]),
  })
}

function compare(host, pages, seconds, pipelines) {
  const all = Object.entries(pipelines).map(([name, render]) => [
    name,
    () => pages.map((page) => render(page)),
  ])
  const times = medians(Object.fromEntries(all), seconds)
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
  const slugAll = (create) => () => {
    for (const texts of headings) {
      const slugger = create()
      for (const text of texts) slugger.slug(text)
    }
  }
  const times = medians({ peer: slugAll(() => new GithubSlugger()), ours: slugAll(() => createSlugger()) }, 2)
  printTable(`ids of ${headings.flat().length} headings`, [
    ['', 'ms', 'times as fast'],
    ['github-slugger', times.peer.toFixed(3), '1.00'],
    ['Markmoor', times.ours.toFixed(3), (times.peer / times.ours).toFixed(2)],
  ])
}
