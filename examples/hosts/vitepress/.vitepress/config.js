import { withMarkmoor } from 'markmoor/vitepress'
import { defineConfig } from 'vitepress'

export default withMarkmoor(defineConfig({ outDir: 'dist', markdown: { math: true } }))
