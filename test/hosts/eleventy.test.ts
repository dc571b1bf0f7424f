import { describeExample } from './support/example.js'

describeExample('eleventy', {
  pages: 'pages',
  folderOfGuide: 'guide',
  code: '.token.keyword',
  image: 'img[src="./moon.svg"]',
  own: { h1: ['Markmoor in Eleventy'], 'main > p': ['Liquid runs first, and knows this page as /.'] },
})
