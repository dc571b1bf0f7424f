import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { Page } from './page.js'

cpSync('pages', 'dist', { recursive: true, filter: (path) => !path.endsWith('.md') })

for (const name of readdirSync('pages').filter((name) => name.endsWith('.md'))) {
  const html = renderToStaticMarkup(createElement(Page, { source: readFileSync(`pages/${name}`, 'utf8') }))
  writeFileSync(
    `dist/${name.replace(/md$/, 'html')}`,
    `<!doctype html><meta charset="utf-8"><main>${html}</main>`,
  )
}
