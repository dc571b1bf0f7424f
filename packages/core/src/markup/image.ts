import type { RunContext } from '../define/contexts.js'
import { type OptionType, type OptionValues, option } from '../define/option.js'
import { type Attributes, h } from '../nodes/build.js'
import type { Element } from '../nodes/nodes.js'
import { pageTargets, readLead } from '../page/targets.js'

/** The types of docutils' image options. */
export type ImageOptionTypes = {
  alt: OptionType<string>
  width: OptionType<string>
  height: OptionType<string>
  scale: OptionType<number>
  align: OptionType<'top' | 'middle' | 'bottom' | 'left' | 'center' | 'right'>
  target: OptionType<string>
  loading: OptionType<'lazy' | 'eager' | 'link' | 'embed'>
  class: OptionType<string[]>
}

/** docutils' image options, which images, figures and image substitutions share. */
export const imageOptions: ImageOptionTypes = {
  alt: option.string,
  width: option.length,
  height: option.length,
  scale: (text) => option.nonNegativeInteger(text.replace(/ ?%$/, '')),
  align: /* @__PURE__ */ option.choice('top', 'middle', 'bottom', 'left', 'center', 'right'),
  target: option.path,
  loading: /* @__PURE__ */ option.choice('lazy', 'eager', 'link', 'embed'),
  class: option.classList,
}

/** An image as docutils writes it, inside a link if it has a `target`. */
export function image(
  address: string,
  options: OptionValues<ImageOptionTypes>,
  context: RunContext,
): Element {
  const src = option.path(address)
  const img = h('img', {
    src,
    alt: options.alt?.replaceAll('\n', ' ') ?? src,
    class: [...(options.class ?? []), options.align && `align-${options.align}`],
    loading: options.loading === 'lazy' && 'lazy',
    ...sizeOf(options),
  })
  if (options.target === undefined) return img
  const lead = readLead(options.target)
  return h('a', { href: 'url' in lead ? lead.url : context.state(pageTargets).addressOf(lead.name) }, img)
}

/** Pixels go into attributes. Other units need a style, which is safe since `option.length` has checked them. */
function sizeOf({ width, height, scale }: OptionValues<ImageOptionTypes>): Attributes {
  const attributes: Attributes = {}
  const styles: string[] = []
  for (const [name, length] of Object.entries({ width, height })) {
    if (length === undefined) continue
    const number = (Number.parseFloat(length) * (scale ?? 100)) / 100
    const unit = length.replace(/^[\d.]+/, '')
    if (unit === '' || unit === 'px') attributes[name] = Math.round(number)
    else styles.push(`${name}: ${Number(number.toFixed(3))}${unit};`)
  }
  // The file is not read, so its own size is not known here. The browser knows it.
  if (scale !== undefined && width === undefined && height === undefined) styles.push(`zoom: ${scale}%;`)
  return { ...attributes, style: styles.join(' ') || undefined }
}
