import { describeExample } from './support/example.js'

describeExample('vitepress', {
  pages: '.',
  outline: '.VPDocAsideOutline .outline-link',
  outlineNeedsScripts: true,
  code: '.shiki .line > span:first-child',
  image: 'img[src^="data:image/svg"]',
  own: {
    title: ['Markmoor in VitePress | VitePress'],
    '.custom-block.tip kbd kbd': ['Ctrl', 'S'],
    '.admonition.note p + p': ['Vue keeps the braces that name no substitution: 2.'],
    'main h2 .header-anchor @href': ['#salt-pepper', '#why'],
  },
})
