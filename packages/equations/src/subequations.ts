import { type Element, h, type Output, type RunContext, type TargetSpec } from '#core'
import { displayElement, type Frame, join } from './display.js'
import { type Display, type Row, withoutComments } from './parse.js'
import { targetsOf } from './targets.js'

/** The displays of some TeX, with those of each `subequations` under one number. The frame's label names the first. */
export function displayElements(displays: Display[], frame: Frame, context: RunContext): Output {
  const parts = new Map<object, Display[]>()
  for (const display of displays) {
    const key = display.group ?? display
    if (!parts.has(key)) parts.set(key, [])
    parts.get(key)?.push(display)
  }
  return [...parts.values()].map((part, index) => {
    const own = index === 0 ? frame : { ...frame, label: undefined }
    const first = part[0] as Display
    return first.group
      ? subequations(part, first.group.labels, own, context)
      : displayElement(first, own, context)
  })
}

function subequations(
  displays: Display[],
  labels: string[],
  { label, ...frame }: Frame,
  context: RunContext,
): Element {
  const unit = { labels: [label ?? '', ...labels], isNumbered: true }
  const [box, ...anchors] = targetsOf(context, unit, h(frame.tag)) as [Element, ...Element[]]
  const parent = { spec: box.target as TargetSpec, count: 0 }
  // As in LaTeX, what stands between the environments is text.
  const prose = (rows: Row[]) => {
    const text = withoutComments(join(rows))
    return text && h(frame.tag === 'div' ? 'p' : 'span', {}, context.parseInline(text))
  }
  const children = displays.map((display) =>
    display.environment
      ? [
          prose(display.before),
          displayElement({ ...display, before: [], after: [] }, { ...frame, parent }, context),
          prose(display.after),
        ]
      : displayElement(display, { ...frame, parent }, context),
  )
  return { ...box, children: h(frame.tag, {}, anchors, children).children }
}
