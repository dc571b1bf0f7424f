import { codeBlock, defineDirective, h, option } from 'markmoor'

/** Shows a query as code, with a link that opens it in a playground. */
export const tryIt = defineDirective({
  arguments: { required: 1, spaces: true },
  options: {
    language: option.string,
    dataset: option.choice('books', 'films'),
    limit: option.nonNegativeInteger,
  },
  run({ args: [query], options: { language = 'sql', dataset = 'books', limit = 10 } }) {
    const href = `https://example.org/play?${new URLSearchParams({ query, dataset, limit })}`
    return h('div', { class: 'try-it' }, codeBlock(query, language), h('p', {}, h('a', { href }, 'Try it')))
  },
})
