import {
  type Content,
  type Context,
  type Element,
  h,
  type Output,
  pending,
  type Sequence,
  target,
} from '#core'

/** What a figure, table or listing is known by. */
export interface Captioned {
  sequence: Sequence
  name: string | undefined
  caption: Content | undefined
}

/**
 * Makes the element that `build` returns a target. As in Sphinx, only what has a caption is counted.
 * `build` gets the caption with its number in front.
 */
export function captioned(
  { sequence, name, caption }: Captioned,
  { settings }: Context,
  build: (caption: Output) => Element,
): Element {
  if (!caption) return name === undefined ? build(undefined) : target(build(undefined), { name })
  const number = pending((page) => {
    const text = page.numberOf(element)
    return text && [h('span', { class: 'caption-number' }, text), ' ']
  })
  const shown = [settings.numberFigures !== false && number, h('span', { class: 'caption-text' }, caption)]
  const element: Element = target(build(shown), { sequence, name, title: caption })
  return element
}
