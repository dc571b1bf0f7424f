import { describeExample } from './support/example.js'

describeExample('markdown-it', {
  pages: 'pages',
  code: '.hljs-keyword',
  image: 'img[src="./moon.svg"]',
  math: '.math-display, .math-inline',
  own: { h1: ['Markmoor in markdown-it #'], 'main > p a @href': ['#why'] },
})
