import { describeExample } from './support/example.js'

describeExample('docusaurus', {
  pages: 'docs',
  outline: '.theme-doc-toc-desktop a',
  code: '.token.keyword',
  image: 'img[src^="data:image/svg"]',
  tip: '.theme-admonition-tip',
  own: {
    'main h1': ['Markmoor in Docusaurus'],
    '.theme-admonition-tip kbd kbd': ['Ctrl', 'S'],
    '.theme-doc-toc-desktop a': ['Salt & pepper', 'Why it works'],
    '.theme-doc-toc-desktop a @href': ['#salt-pepper', '#why'],
  },
})
