// Compares the math in brackets that each host reads with what pandoc 3 reads, and prints the pages that differ.
// Usage: node scripts/compare-math-with-pandoc.mjs [PAGES.json]
// The file holds an array of pages. Without one, 3,000 are generated.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import MarkdownIt from 'markdown-it'
import { defineDirective, defineRole } from 'markmoor'
import { equations as forMarkdownIt } from 'markmoor/markdown-it'
import { equations as forRemark } from 'markmoor/remark'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'

// Pandoc's own Markdown, less what CommonMark lacks or reads in another way.
const FORMAT = `markdown+tex_math_single_backslash+lists_without_preceding_blankline-blank_before_header
  -blank_before_blockquote-tex_math_dollars-raw_tex-latex_macros-yaml_metadata_block-simple_tables-multiline_tables
  -definition_lists-fancy_lists-example_lists-line_blocks-inline_notes-superscript-subscript`.replace(
  /\s/g,
  '',
)

const LIST_FORMULAS = `
local all = {}
for index, page in ipairs(pandoc.json.decode(io.read('a'))) do
  all[index] = pandoc.List()
  local function note(math) all[index]:insert((math.mathtype == 'DisplayMath' and 'display ' or 'inline ') .. math.text) end
  pandoc.read(page, '${FORMAT}'):walk({ Math = note })
end
print(pandoc.json.encode(all))`

function generatePages() {
  const pieces = String.raw`\( \) \( \) \[ \] \[ \] \\ \\ \text{a} \text{\)} \text{\]} { } a b_1 5 * ( ) , \{ \alpha`
  const line = fc
    .array(fc.constantFrom(...pieces.split(' '), ' ', ' ', ' '), { minLength: 1, maxLength: 9 })
    .map((each) => each.join('').trim().replace(/^\*/, 'a*') || 'a')
  const lines = fc.array(line, { minLength: 1, maxLength: 3 })
  const block = fc.oneof(
    lines.map((each) => each.join('\n')),
    lines.map((each) => `> ${each.join('\n> ')}`),
    lines.map((each) => `1. ${each.join('\n   ')}`),
    line.map((cell) => `| a |\n| - |\n| ${cell} |`),
  )
  const page = fc.array(block, { minLength: 1, maxLength: 2 }).map((blocks) => blocks.join('\n\n'))
  return fc.sample(page, { seed: 1, numRuns: 3000 })
}

// These definitions note the TeX as it was read, before labels are taken out and rows are aligned.
let found = []
const options = {
  brackets: true,
  features: [
    {
      name: 'notes',
      options: {},
      setup: () => ({
        roles: {
          math: defineRole({
            content: 'verbatim',
            options: { display: () => true },
            run: ({ text, options }) => void found.push(`${options.display ? 'display' : 'inline'} ${text}`),
          }),
        },
        directives: {
          math: defineDirective({
            arguments: { optional: 1, spaces: true },
            options: { label: String },
            body: 'verbatim',
            run({ body, args: [tail = ''] }, { parseInline }) {
              found.push(`display ${body}`)
              return parseInline(tail)
            },
          }),
        },
      }),
    },
  ],
}
const markdownIt = new MarkdownIt({ html: true }).use(forMarkdownIt, options)
const remark = unified().use(remarkParse).use(remarkGfm).use(forRemark, options)
const hosts = {
  'markdown-it': (page) => markdownIt.parse(page, {}),
  remark: (page) => remark.runSync(remark.parse(page), page),
}

/** White space means nothing to TeX. Brackets with nothing in them are a formula only to pandoc. */
const comparable = (formulas) =>
  JSON.stringify(
    formulas.map((each) => each.replace(/\s/g, '')).filter((each) => !/^(?:inline|display)$/.test(each)),
  )

const [file] = process.argv.slice(2)
const pages = file ? JSON.parse(readFileSync(file, 'utf8')) : generatePages()
const input = JSON.stringify(pages)
const ofPandoc = JSON.parse(
  execFileSync('pandoc', ['lua', '-e', LIST_FORMULAS], { input, maxBuffer: 2 ** 30 }),
)
for (const [host, read] of Object.entries(hosts)) {
  let differing = 0
  for (const [index, page] of pages.entries()) {
    found = []
    read(page)
    if (comparable(found) === comparable(ofPandoc[index])) continue
    differing++
    console.log(JSON.stringify({ host, page, pandoc: ofPandoc[index], markmoor: found }))
  }
  console.error(
    `${host}: ${differing} of ${pages.length} pages differ. Pandoc reads ${ofPandoc.flat().length} formulas.`,
  )
}
