import { describeExample } from './support/example.js'

describeExample('mdx', {
  pages: 'pages',
  extension: 'mdx',
  code: 'pre[tabindex] > .language-js',
  image: 'img[loading=lazy]',
  math: '.math-display, .math-inline',
  own: { h1: ['Markmoor in MDX'], '.admonition mark': ['2'], 'main a @href': ['#seasoning'] },
})
