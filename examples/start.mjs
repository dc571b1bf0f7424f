// Renders a page through markdown-it and remark, shows its ids under three styles, and writes it as HTML.
import { existsSync, realpathSync } from 'node:fs'
import { dirname, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { fromHtml } from 'hast-util-from-html'
import { selectAll } from 'hast-util-select'
import { toString as textOf } from 'hast-util-to-string'
import katex from 'katex'
import { fileReader } from 'markmoor/site'
import { hosts } from './render.js'
import { writePage } from './write-page.js'

const STYLES = ['github', 'python-markdown', 'docutils']
const USAGE = 'Usage: npm start [-- FILE.md]'
const LONGEST_TITLE = 36
const WIDEST_COLUMN = 40
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu

function fail(message) {
  console.error(`${message}\n${USAGE}`)
  process.exit(2)
}

function readPage(given) {
  if (!existsSync(given)) fail(`There is no file ${resolve(given)}`)
  const real = realpathSync(given)
  const isBelow = real.startsWith(process.cwd() + sep)
  const readFile = fileReader(isBelow ? '.' : dirname(real))
  try {
    return { path: isBelow ? relative('.', real) : real, source: readFile(real), readFile }
  } catch (error) {
    fail(`${given} cannot be read: ${error.message}`)
  }
}

// remark gives its list of footnotes a heading.
const headingsOf = ({ html }) => selectAll(':is(h1, h2, h3, h4, h5, h6):not(#footnote-label)', fromHtml(html))

function titleOf(heading) {
  const title = [...`${'#'.repeat(heading.tagName[1])} ${textOf(heading).replace(/\s+/g, ' ').trim()}`]
  return (title.length > LONGEST_TITLE ? [...title.slice(0, LONGEST_TITLE - 1), '…'] : title).join('')
}

function table(rows) {
  const widthOf = (text) => [...text.replace(/\p{M}/gu, '').replace(WIDE, '..')].length
  const widths = rows[0].map((_, column) =>
    rows.reduce((widest, row) => Math.min(WIDEST_COLUMN, Math.max(widest, widthOf(row[column]))), 0),
  )
  const pad = (text, column) => text + ' '.repeat(Math.max(0, widths[column] - widthOf(text)))
  const rule = widths.map((width) => '-'.repeat(width))
  return [rows[0], rule, ...rows.slice(1)].map((row) => row.map(pad).join('  ').trimEnd()).join('\n')
}

/** `pages` is the page under each style. */
function listIds(pages) {
  const columns = pages.map(headingsOf)
  const idsAt = (index) => columns.map((headings) => headings[index].properties.id || '(none)')
  const rows = columns[0].map((heading, index) => [titleOf(heading), ...idsAt(index)])
  return rows.length > 0 ? table([['heading', ...STYLES], ...rows]) : 'The page has no headings.'
}

/** A link can arrive under one style and not under another, so a message says which styles give it. */
function listMessages(pages) {
  const stylesByMessage = new Map()
  for (const [index, { messages }] of pages.entries()) {
    for (const { file, line, column, message, code } of messages) {
      const text = `${file}:${line}:${column} ${message} [${code}]`
      stylesByMessage.set(text, (stylesByMessage.get(text) ?? new Set()).add(STYLES[index]))
    }
  }
  const lines = [...stylesByMessage].map(([text, styles]) =>
    styles.size === STYLES.length ? text : `${text} (under ${[...styles].join(' and ')})`,
  )
  return lines.join('\n') || 'None.'
}

// npm runs a script in the project's folder, and says where it was called.
process.chdir(process.env.INIT_CWD ?? '.')
const [given = fileURLToPath(new URL('showcase.md', import.meta.url)), ...others] = process.argv.slice(2)
if (given === '--help' || given === '-h') {
  console.log(USAGE)
  process.exit()
}
if (others.length > 0) fail('Give one file at a time.')

const { path, source, readFile } = readPage(given)
const names = Object.keys(hosts)
const rendered = names.map((name) =>
  STYLES.map((style) => hosts[name](source, { style, readFile }, { path, html: true })),
)

console.log(path)
for (const [title, list] of Object.entries({ Ids: listIds, Messages: listMessages })) {
  const texts = rendered.map(list)
  if (texts[0] === texts[1]) console.log(`\n${title}, the same in ${names.join(' and ')}:\n\n${texts[0]}`)
  else for (const [index, name] of names.entries()) console.log(`\n${title} in ${name}:\n\n${texts[index]}`)
}

// MathML needs no fonts or stylesheet of KaTeX's.
const renderMath = (tex, options) =>
  katex.renderToString(tex, { ...options, output: 'mathml', strict: false })
const { html } = hosts['markdown-it'](source, { readFile, renderMath }, { path, html: true })
console.log(`\nThe page, with the ids of ${STYLES[0]}: ${writePage(html, path)}`)
