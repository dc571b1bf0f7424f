import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { evaluate } from '@mdx-js/mdx'
import markmoor from 'markmoor/remark'
import { createElement } from 'react'
import * as runtime from 'react/jsx-runtime'
import { renderToStaticMarkup } from 'react-dom/server'
import remarkFrontmatter from 'remark-frontmatter'

const remarkPlugins = [remarkFrontmatter, [markmoor, { style: 'python-markdown' }]]
const components = {
  img: (props) => createElement('img', { ...props, loading: 'lazy' }),
  pre: (props) => createElement('pre', { ...props, tabIndex: 0 }),
}

cpSync('pages', 'dist', { recursive: true, filter: (path) => !path.endsWith('.mdx') })

for (const name of readdirSync('pages').filter((name) => name.endsWith('.mdx'))) {
  const path = `pages/${name}`
  const { default: Page } = await evaluate({ path, value: readFileSync(path) }, { ...runtime, remarkPlugins })
  const html = renderToStaticMarkup(createElement(Page, { components }))
  writeFileSync(
    `dist/${name.replace(/mdx$/, 'html')}`,
    `<!doctype html><meta charset="utf-8"><main>${html}</main>`,
  )
}
