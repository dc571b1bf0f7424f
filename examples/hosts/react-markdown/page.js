import markmoor, { sanitizeSchema } from 'markmoor/remark'
import { createElement } from 'react'
import Markdown from 'react-markdown'
import rehypeSanitize from 'rehype-sanitize'
import remarkFrontmatter from 'remark-frontmatter'

const remarkPlugins = [remarkFrontmatter, [markmoor, { style: 'python-markdown', prefix: 'user-content-' }]]
const rehypePlugins = [[rehypeSanitize, sanitizeSchema]]
const components = {
  img: ({ node, ...props }) => createElement('img', { ...props, loading: 'lazy' }),
  pre: ({ node, ...props }) => createElement('pre', { ...props, tabIndex: 0 }),
}

export const Page = ({ source }) =>
  createElement(Markdown, { remarkPlugins, rehypePlugins, components }, source)
