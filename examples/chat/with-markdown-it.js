import katex from 'katex'
import MarkdownIt from 'markdown-it'
import footnote from 'markdown-it-footnote'
import markmoor from 'markmoor/markdown-it'
import { options, optionsOf } from './options.js'

const md = new MarkdownIt().use(footnote).use(markmoor, { ...options, renderMath: katex.renderToString })

export const htmlOf = (message) => md.render(message.text, { markmoor: optionsOf(message) })
