import starlight from '@astrojs/starlight'
import { defineConfig } from 'astro/config'
import markmoor from 'markmoor/astro'

export default defineConfig({
  integrations: [starlight({ title: 'Harbour', pagefind: false }), markmoor({ style: 'python-markdown' })],
})
