import { describeExample } from './support/example.js'

describeExample('astro', {
  pages: 'src/content',
  outline: '.outline a',
  code: '.astro-code .line > span:first-child',
  image: 'img[src^="/_astro/moon."]',
  own: { title: ['Markmoor in Astro'], '.outline a @href': ['#salt-pepper'] },
})
