import { describeExample } from './support/example.js'

describeExample('remark', {
  pages: 'pages',
  code: '.hljs-keyword',
  image: 'img[src="./moon.svg"]',
  own: { h1: ['Markmoor in remark #'], 'main > p a': ['(1)'] },
})
