import { type Directive, defineDirective, h, option } from '#markmoor'
import { accepted } from '../shared/accepted.js'

/** A `div` with some classes. Unlike a `container`, it may be empty. */
export const div: Directive = /* @__PURE__ */ defineDirective({
  arguments: { optional: 1, spaces: true },
  body: 'markdown',
  options: { style: option.string },
  run({ args: [classes], options: { style }, body }, { settings, report }) {
    if (style && !settings.allowRaw)
      report('disabled', 'A style is off until the site sets the allowRaw option.', { option: 'style' })
    return h(
      'div',
      { class: classes ? option.classList(classes) : [], style: settings.allowRaw && style },
      body,
    )
  },
})

/** A line that says who wrote an article, and when. */
export const articleInfo: Directive = /* @__PURE__ */ defineDirective({
  options: {
    avatar: option.path,
    'avatar-alt': option.string,
    'avatar-link': option.path,
    author: option.string,
    date: option.string,
    'read-time': option.string,
    ...accepted('avatar-outline class-container class-avatar'),
  },
  run({ options }, { parseInline }) {
    const { avatar, 'avatar-link': href, 'avatar-alt': alt = options.author ?? '' } = options
    const picture = avatar && h('img', { src: avatar, alt })
    const facts = [options.author, options.date, options['read-time']]
    return h(
      'p',
      { class: 'markmoor-article-info' },
      picture && href ? h('a', { href }, picture) : picture,
      facts.map((fact) => fact && [' ', h('span', {}, parseInline(fact))]),
    )
  },
})
