import markmoor, { sanitizeSchema } from 'markmoor/remark'
import { createElement } from 'react'
import Markdown from 'react-markdown'
import rehypeKatex from 'rehype-katex'
import rehypeSanitize from 'rehype-sanitize'
import remarkGfm from 'remark-gfm'
import { options, optionsOf } from './options.js'

const rehypePlugins = [[rehypeSanitize, sanitizeSchema], rehypeKatex]

export function Message({ message }) {
  const remarkPlugins = [remarkGfm, [markmoor, { ...options, ...optionsOf(message) }]]
  return createElement(Markdown, { remarkPlugins, rehypePlugins }, message.text)
}
