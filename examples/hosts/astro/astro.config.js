import { defineConfig } from 'astro/config'
import markmoor from 'markmoor/remark'
import rehypeKatex from 'rehype-katex'

export default defineConfig({
  markdown: {
    remarkPlugins: [[markmoor, { style: 'python-markdown' }]],
    rehypePlugins: [rehypeKatex],
  },
})
