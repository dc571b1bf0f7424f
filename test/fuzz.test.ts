import fc from 'fast-check'
import * as optional from 'markmoor/features'
import { syntax } from 'markmoor/remark'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, serve, shape } from './support/hosts.js'
import { damaged, featurePage, plainPage, wellFormedPage } from './support/pages.js'
import { withoutPositions } from './support/trees.js'

// FUZZ_RUNS=20000 FUZZ_SEED=2 makes a long run.
const numRuns = Number(process.env.FUZZ_RUNS ?? 120)
const seed = Number(process.env.FUZZ_SEED ?? 1)
// Pages with the features' markup are several times as long.
const runsOf = (pages) => (pages === featurePage ? Math.ceil(numRuns / 4) : numRuns)
const holds = (pages, check, runs = runsOf(pages)) =>
  fc.assert(fc.property(pages, check), { numRuns: runs, seed })
const timeout = Math.max(60_000, numRuns * 200)

const options = {
  permalink: 'after',
  numberFigures: true,
  aliases: ['docutils'],
  substitutions: { v: '2.1', bad: 'javascript:a()' },
  readFile: serve({ 'part.md': '(two)=\n## Part\n\n[tarn][def] |v|\n\n.. role:: loud(strong)' }),
}

function expectSoundLinks({ html, messages }) {
  const ids = pick(html, '[id] @id')
  expect(ids).toEqual([...new Set(ids)])
  const targets = new Set(ids)
  // The footnote plugin's own way back leads nowhere when a note is used only by an unused one.
  const broken = pick(html, 'a[href^="#"]:not(.footnote-backref) @href').filter(
    (href) => !targets.has(decodeURIComponent(href.slice(1))),
  )
  // A link that the author wrote may lead nowhere, but not without a word.
  if (!messages.some(({ code }) => code === 'broken-link'))
    expect(broken.filter((href) => href !== '#')).toEqual([])
  expect(pick(html, ':is(nav a, a.header-anchor) @href').filter((href) => broken.includes(href))).toEqual([])
}

describe.each(Object.keys(hosts))('%s', (host) => {
  test('a page with none of our markup is untouched', { timeout }, () => {
    const [bare, loaded] = [hosts[host](null), hosts[host]({})]
    holds(plainPage, (page) => {
      expect(loaded(page).html.replace(/(<h[1-6]) id="[^"]*"/g, '$1')).toBe(bare(page).html)
    })
  })
})

describe.each([
  ['the built-in markup', wellFormedPage, []],
  ['all features', featurePage, Object.values(optional).map((feature) => feature())],
])('with %s', (_name, pages, features) => {
  describe.each(Object.keys(hosts))('%s', (host) => {
    const render = hosts[host]({ ...options, features }, { html: false })

    test('a damaged page throws nothing, has sound links, and runs no script', { timeout }, () => {
      holds(
        damaged(pages),
        (page) => {
          const result = render(page, 'page.md')
          expectSoundLinks(result)
          expect(result.messages.filter(({ code }) => code === 'run-failed')).toEqual([])
          expect(pick(result.html, 'script, [onclick]')).toEqual([])
          // remark leaves the addresses of Markdown's own links to a sanitizer.
          if (host !== 'remark' || !/\]\(javascript|<javascript/.test(page)) {
            expect(pick(result.html, '[href^="javascript:" i], [src^="javascript:" i]')).toEqual([])
          }
        },
        runsOf(pages),
      )
    })
  })

  test('the hosts agree on a well-formed page, whatever its line endings', { timeout }, () => {
    const renders = Object.values(hosts).map((create) => create({ ...options, features }))
    const summary = ({ html, toc, anchors, messages }) => ({
      html: shape(html),
      toc,
      anchors,
      messages: brief(messages),
    })
    holds(pages, (page) => {
      const [first, ...others] = renders.map((render) => render(page, 'page.md'))
      expectSoundLinks(first)
      others.push(renders.at(-1)(page.replaceAll('\n', '\r\n'), 'page.md'))
      for (const other of others) expect(summary(other)).toEqual(summary(first))
    })
  })

  test('a well-formed page loses no word', { timeout }, () => {
    const render = hosts['markdown-it 15']({ ...options, features })
    holds(pages, (page) => {
      // `only` is meant to drop what is for LaTeX.
      let count = 0
      const numbered = page.replaceAll('latex', 'html').replace(/\bThe /g, () => `The word${count++}x `)
      const { html } = render(numbered, 'page.md')
      expect((numbered.match(/word\d+x/g) ?? []).filter((word) => !html.includes(word))).toEqual([])
    })
  })

  test('remark-stringify writes a well-formed page back unharmed', { timeout }, () => {
    const processor = unified().use(remarkParse).use(syntax, { features }).use(remarkStringify)
    holds(pages, (page) => {
      const tree = processor.parse(page)
      expect(withoutPositions(processor.parse(processor.stringify(tree)))).toEqual(withoutPositions(tree))
    })
  })
})
