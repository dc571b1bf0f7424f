import markmoor, { sanitizeSchema } from 'markmoor/remark'
import { createElement } from 'react'
import rehypeKatex from 'rehype-katex'
import rehypeSanitize from 'rehype-sanitize'
import { defaultComponents, defaultRemarkPlugins, Streamdown } from 'streamdown'
import { options, optionsOf } from './options.js'

function Link({ node, ...props }) {
  return props.href?.startsWith('#')
    ? createElement('a', props)
    : createElement(defaultComponents.a, { node, ...props })
}

const settings = {
  parseMarkdownIntoBlocksFn: (text) => [text],
  parseIncompleteMarkdown: false,
  rehypePlugins: [[rehypeSanitize, sanitizeSchema], rehypeKatex],
  components: { a: Link },
}

export function Message({ message }) {
  const remarkPlugins = [
    ...Object.values(defaultRemarkPlugins),
    [markmoor, { ...options, ...optionsOf(message) }],
  ]
  return createElement(Streamdown, { ...settings, remarkPlugins, isAnimating: !message.isDone }, message.text)
}
