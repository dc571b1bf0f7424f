import { defineConfig } from 'astro/config'
import markmoor from 'markmoor/astro'
import rehypeKatex from 'rehype-katex'

export default defineConfig({
  integrations: [markmoor({ style: 'python-markdown' })],
  markdown: { rehypePlugins: [rehypeKatex] },
})
