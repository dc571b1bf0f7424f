// A chat's messages, beside the plugins that an app would use instead. No pipeline typesets its math.
import { readFileSync } from 'node:fs'
import { tex } from '@mdit/plugin-tex'
import MarkdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import container from 'markdown-it-container'
import footnote from 'markdown-it-footnote'
import githubAlerts from 'markdown-it-github-alerts'
import forMarkdownIt from 'markmoor/markdown-it'
import forRemark from 'markmoor/remark'
import rehypeSlug from 'rehype-slug'
import remarkDirective from 'remark-directive'
import remarkAlert from 'remark-github-blockquote-alert'
import remarkMath from 'remark-math'
import { options, optionsOf } from '../examples/chat/options.js'
import { bestTimes, printTable } from './measure.mjs'
import { remark } from './pipelines.mjs'

/** How often each message stands among the inputs. One render is too short to warm the code up. */
const REPEATS = 40

const answer = (name) => readFileSync(new URL(`../examples/chat/answers/${name}.md`, import.meta.url), 'utf8')

const WITH_MATH = `${answer('loan')}\n${answer('savings').split('## An example')[0].replaceAll('main', 'saved')}`

const MESSAGES = {
  '3 kB with math': WITH_MATH,
  'the same without math': WITH_MATH.replace(/\\[[(].*?\\[\])]|\$\$.*?\$\$|\\eqref\{\w+\}/gs, 'some words'),
  'one line': 'Yes, that is **right**: the rate is half a per cent a month.',
}

/** remark-math reads no brackets, so apps rewrite them first. */
const withDollars = (text) => text.replace(/\\[()[\]]/g, '$$$$')

function peersInMarkdownIt() {
  const md = new MarkdownIt().use(footnote).use(anchor).use(githubAlerts)
  md.use(container, 'tip', { validate: (head) => head.startsWith('tip') })
  md.use(tex, { delimiters: 'all', render: (formula) => md.utils.escapeHtml(formula) })
  return (text) => md.render(text, { docId: 'm1' })
}

function contenders() {
  const md = new MarkdownIt().use(footnote).use(forMarkdownIt, options)
  const own = () => optionsOf({ id: 'm1', isDone: false })
  const peers = () =>
    remark([remarkDirective, [remarkMath, { singleDollarTextMath: false }], remarkAlert], [rehypeSlug])
  const [theirs, ours] = [peers(), remark([[forRemark, options]])]
  return {
    'markdown-it': { peers: peersInMarkdownIt(), ours: (text) => md.render(text, { markmoor: own() }) },
    remark: {
      peers: (text) => theirs(withDollars(text)),
      ours: (value) => ours({ value, data: { markmoor: own() } }),
    },
    // As react-markdown does it.
    'remark, set up for each render': {
      peers: (text) => peers()(withDollars(text)),
      ours: (text) => remark([[forRemark, { ...options, ...own() }]])(text),
    },
  }
}

export function benchShortPages() {
  const rows = Object.entries(contenders()).flatMap(([host, pair]) =>
    Object.entries(MESSAGES).map(([size, text]) => {
      const { peers, ours } = bestTimes(pair, Array(REPEATS).fill(text))
      const microseconds = (total) => ((total * 1000) / REPEATS).toFixed(0)
      return [host, size, microseconds(peers), microseconds(ours), (ours / peers).toFixed(2)]
    }),
  )
  printTable('short pages', [['', 'message', 'peers, µs', 'Markmoor, µs', 'times the peers'], ...rows])
}
