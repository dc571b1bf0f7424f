// A frame loads another site into the page, so it is a link until the site allows that host.
import { type Context, type Directive, defineDirective, h, type Output, option } from '#markmoor'
import { accepted } from '../shared/accepted.js'
import { captionIn, figureOf } from './figures.js'

interface Framed {
  /** What the frame loads, and where the link leads. */
  src: string
  href: string
  options: { readonly title?: string; readonly width?: string; readonly height?: string }
}

const OPTIONS = { title: option.string, width: option.length, height: option.length }

/** `youtube` and `iframe`. `hosts` are those whose pages may be framed. */
export function frameDirectives(hosts: readonly string[]): Record<string, Directive> {
  function show({ src, href, options: { title, width, height } }: Framed, { settings }: Context): Output {
    const host = /^https:\/\/([\w.-]+)(?:[/?#]|$)/i.exec(src)?.[1]?.toLowerCase() ?? ''
    if (!settings.allowRaw && !hosts.includes(host))
      return h('p', { class: 'markmoor-frame-link' }, h('a', { href }, title ?? href))
    const frame = { src, title: title ?? href, width, height, loading: 'lazy', allowfullscreen: true }
    return h('div', { class: 'markmoor-frame' }, h('iframe', frame))
  }

  const youtube = defineDirective({
    arguments: { required: 1 },
    options: { ...OPTIONS, url_parameters: option.string, ...accepted('align aspect privacy_mode') },
    run({ args: [video], options }, context) {
      const id =
        /^(?:https?:\/\/\S*?(?:[?&]v=|\/(?:embed|live|shorts)\/|youtu\.be\/))?([\w-]+)(?:[?&#].*)?$/.exec(
          video,
        )?.[1] ?? context.fail('invalid-argument', `"youtube" needs a video's id or address, not "${video}".`)
      const start = /[?&](?:t|start)=(\d+)/.exec(video + (options.url_parameters ?? ''))?.[1]
      const src = `https://www.youtube-nocookie.com/embed/${id}${start ? `?start=${start}` : ''}`
      const href = `https://www.youtube.com/watch?v=${id}${start ? `&t=${start}` : ''}`
      return show({ src, href, options }, context)
    },
  })
  const iframe = defineDirective({
    arguments: { required: 1 },
    body: 'markdown',
    options: { ...OPTIONS, name: option.string, ...accepted('align placeholder') },
    run({ args: [src], options, body }, context) {
      return figureOf(show({ src, href: src, options }, context), { ...captionIn(body), name: options.name })
    },
  })
  return { youtube, iframe }
}
