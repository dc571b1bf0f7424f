import katex from 'katex'
import markmoor from 'markmoor/markdown-it'
import { defineConfig } from 'vitepress'

export default defineConfig({
  outDir: 'dist',
  markdown: {
    config(md) {
      md.use(markmoor, {
        style: 'python-markdown',
        toc: { minLevel: 2, maxLevel: 3 },
        renderMath: katex.renderToString,
      })
    },
  },
})
