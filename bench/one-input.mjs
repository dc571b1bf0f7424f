// Renders one input in a process of its own, so that its peak memory is its own. Prints JSON.
import forMarkdownIt from 'markmoor/markdown-it'
import forRemark from 'markmoor/remark'
import { excessive, growing, options } from './inputs.mjs'
import { time } from './measure.mjs'
import { markdownIt, remark } from './pipelines.mjs'

const [host, plugin, name, count] = process.argv.slice(2)
const isOurs = plugin === 'markmoor'
const render =
  host === 'remark'
    ? remark(isOurs ? [[forRemark, options]] : [])
    : markdownIt(...(isOurs ? [[forMarkdownIt, options]] : []))

const page = excessive[name] ?? growing[name](Number(count))
if (growing[name]) for (let round = 0; round < 5; round++) render(growing[name](100))
const before = process.resourceUsage().maxRSS
let codes = []
const milliseconds = time(() => {
  codes = render(page).results?.messages.map(({ code }) => code)
})
const megabytes = (process.resourceUsage().maxRSS - before) / 1024
console.log(JSON.stringify({ milliseconds, megabytes, codes: codes?.slice(0, 5) }))
