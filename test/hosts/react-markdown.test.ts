import { describeExample } from './support/example.js'

describeExample('react-markdown', {
  pages: 'pages',
  prefix: 'user-content-',
  code: 'pre[tabindex] > .language-js',
  image: 'img[loading=lazy]',
  math: '.math-display, .math-inline',
  own: { h1: ['Markmoor in react-markdown'], 'a @href': ['#user-content-why'] },
})
