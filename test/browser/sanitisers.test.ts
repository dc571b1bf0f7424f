// Two strangers' documents in an app's page, behind each sanitiser as docs/many-documents.md sets it up.
import { createRequire } from 'node:module'
import MarkdownIt from 'markdown-it'
import footnote from 'markdown-it-footnote'
import forMarkdownIt from 'markmoor/markdown-it'
import forRemark, { sanitizeSchema } from 'markmoor/remark'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launch } from './chromium.js'

const DOCUMENT = `# Location

## The app {#app}

[[toc]]

See [above](#location), [the app](#app), [the old place](#old), {ref}\`cookie\`, {eq}\`x\` and a note.[^a]

(cookie)=
## Title

$$x$$ (x)

<a name="old"></a> <b id="send">Send</b> <img name="body" alt=""> <a href="#send">Raw</a>

<div a"b id="send">A tag that only a browser reads</div>

[^a]: [Back up](#title).`

const md = new MarkdownIt({ html: true }).use(footnote).use(forMarkdownIt, { permalink: true })
const remark = (...rehypePlugins) =>
  unified()
    .use([remarkParse, remarkGfm, [forRemark, { permalink: true }]])
    .use([[remarkRehype, { allowDangerousHtml: true }], rehypeRaw, ...rehypePlugins, rehypeStringify])
const process = (processor, prefix) =>
  String(processor.processSync({ value: DOCUMENT, data: { markmoor: { prefix } } }))

let browser: Awaited<ReturnType<typeof launch>>
beforeAll(async () => {
  browser = await launch()
})
afterAll(() => browser?.close())

test.each([
  [
    'remark and rehype-sanitize',
    false,
    (name) => process(remark([rehypeSanitize, sanitizeSchema]), `${name}-`),
  ],
  ['remark and DOMPurify', true, (name) => process(remark(), `user-content-${name}-`)],
  [
    'markdown-it and DOMPurify',
    true,
    (name) => md.render(DOCUMENT, { markmoor: { prefix: `user-content-${name}-` } }),
  ],
])(
  "with %s, each link arrives in its document, and the app's ids stay the app's",
  async (_, purifies, render) => {
    const page = await browser.newPage()
    await page.setContent(
      '<article></article><article></article><main id="app"><button id="send"></button></main>',
    )
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('dompurify/dist/purify.js') })
    const found = await page.evaluate(
      ([documents, purifies]) => {
        const articles = [...document.querySelectorAll('article')]
        for (const [index, html] of documents.entries())
          articles[index].innerHTML = purifies
            ? DOMPurify.sanitize(html, { SANITIZE_NAMED_PROPS: true })
            : html
        const links = [...document.querySelectorAll('article a[href]')]
        const strays = links.filter((link) => {
          link.click()
          return document.querySelector(':target')?.closest('article') !== link.closest('article')
        })
        const named = [...document.querySelectorAll('article [id], article [name]')]
        return {
          links: links.length,
          strays: strays.map((link) => link.hash),
          unprefixed: named
            .map((each) => each.id || each.name)
            .filter((id) => !id.startsWith('user-content-')),
          apps: ['app', 'send'].map((id) => document.getElementById(id).localName),
        }
      },
      [['m1', 'm2'].map(render), purifies],
    )
    expect(found).toEqual({ links: 30, strays: [], unprefixed: [], apps: ['main', 'button'] })
  },
)
