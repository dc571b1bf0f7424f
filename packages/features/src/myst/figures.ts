// Figures of what is no single image: a cell's output, a diagram, a frame, or several images.
import {
  type Content,
  type Directive,
  defineDirective,
  type Element,
  h,
  type Output,
  option,
  pending,
  type Rule,
  rule,
  target,
} from '#markmoor'
import { accepted } from '../shared/accepted.js'

interface Captioned {
  name?: string | undefined
  title?: Content | undefined
  /** What follows the caption. */
  legend?: Output
  /** What it is counted among. @default 'figure' */
  sequence?: string
}

/** Something with a caption, counted among the figures. With no caption it only gets its name. */
export function figureOf(shown: Output, { name, title, legend, sequence = 'figure' }: Captioned): Output {
  if (!title) return name ? target(h('div', {}, shown, legend), { name }) : [shown, legend]
  const number = pending((page) => {
    const words = page.numberOf(figure)
    return words && [h('span', { class: 'caption-number' }, words), ' ']
  })
  const caption = h('figcaption', {}, h('p', {}, number, h('span', { class: 'caption-text' }, title)), legend)
  const figure: Element = target(h('figure', { class: 'markmoor-cell' }, shown, caption), {
    name,
    title,
    sequence,
  })
  return figure
}

/** A body's first paragraph as a caption, and the rest as its legend. */
export function captionIn(body: Content): Captioned {
  const blocks = body.blocks()
  const title = blocks[0]?.kind === 'paragraph' ? blocks.shift()?.inner : undefined
  return { title, legend: blocks.map(({ whole }) => whole) }
}

/** As in mystmd, a figure may hold its images in its body, above the caption, or show the output of a cell by `#label`. */
export function withOtherContent(figure: Directive): Directive {
  return {
    ...figure,
    arguments: { optional: 1, spaces: true },
    options: { ...figure.options, ...accepted('kind placeholder no-subfigures remove-input remove-output') },
    run(input, context) {
      const [address] = input.args
      const { name } = input.options
      const body = input.body as Content
      if (address?.startsWith('#'))
        return figureOf(h('p', {}, context.parseInline(`[](<${address}>)`)), { ...captionIn(body), name })
      if (address !== undefined) return figure.run(input, context)
      const blocks = body.blocks()
      if (blocks.length === 0)
        return context.fail('invalid-argument', '"figure" needs an image, as its argument or in its body.')
      const last = blocks.at(-1)
      const title = last?.kind === 'paragraph' && last.inner.text() ? blocks.pop()?.inner : undefined
      return figureOf(
        blocks.map(({ whole }) => whole),
        { title, name },
      )
    },
  }
}

/** As in mystmd, a table may be raw HTML, or the output of a cell. */
export function withOtherTables(table: Directive): Directive {
  return {
    ...table,
    run(input, context) {
      const blocks = (input.body as Content).blocks()
      const isUsual = blocks.some(({ kind, whole }) => kind === 'table' || (kind !== 'other' && whole.text()))
      if (isUsual || blocks.length === 0) return table.run(input, context)
      const title = input.args[0] ? context.parseInline(input.args[0]) : undefined
      return figureOf(
        blocks.map(({ whole }) => whole),
        { title, name: input.options.name, sequence: 'table' },
      )
    },
  }
}

/** A fence in the language `mermaid`. */
export const mermaidFence: Rule = /* @__PURE__ */ rule.fence({
  language: 'mermaid',
  run: ({ text }) => h('pre', { class: 'mermaid' }, text),
})

/** The text of a diagram, in the element that Mermaid's script looks for. The argument names a file that has it. */
export const mermaid: Directive = /* @__PURE__ */ defineDirective({
  arguments: { optional: 1 },
  body: 'verbatim',
  options: { caption: option.string, name: option.string, ...accepted('alt align zoom config title') },
  run({ args: [path], options: { caption, name }, body }, { readFile, resolvePath, parseInline }) {
    const diagram = h('pre', { class: 'mermaid' }, path ? readFile(resolvePath(path)) : body)
    return figureOf(diagram, { name, title: caption ? parseInline(caption) : undefined })
  },
})

/** A figure that a notebook draws. No code is run, so the output's key stands in for it. */
export const glueFigure: Directive = /* @__PURE__ */ defineDirective({
  arguments: { required: 1 },
  body: 'markdown',
  options: { name: option.string, ...accepted('doc alt align width height scale figwidth figclass') },
  run: ({ args: [key], options: { name }, body }) =>
    figureOf(h('p', {}, h('code', {}, key)), { ...captionIn(body), name }),
})
