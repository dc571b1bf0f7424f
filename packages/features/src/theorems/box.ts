import { type Element, h, type Output, type TargetSpec } from '#markmoor'

/** The options that all boxes of this feature have. */
export interface BoxOptions {
  readonly label?: string
  readonly name?: string
  readonly class?: string[]
}

/** The class `dropdown` closes a box, as under sphinx-togglebutton. */
export function startsClosed(options: BoxOptions): boolean {
  return options.class?.includes('dropdown') === true
}

/** A titled box. */
export function box(kind: string, title: Output, body: Output, { class: own = [] }: BoxOptions): Element {
  const ofExercises = (kind === 'exercise' || kind === 'solution') && kind
  const classes = [
    'markmoor-statement',
    `markmoor-${kind}`,
    ofExercises,
    ...own.filter((name) => name !== 'dropdown'),
  ]
  const [tag, titleTag] = startsClosed({ class: own }) ? ['details', 'summary'] : ['div', 'p']
  return h(tag, { class: classes }, h(titleTag, { class: 'markmoor-statement-title' }, title), body)
}

/** A box's name and id. As in sphinx-proof, the label is the id under every style. */
export function labelOf({ label, name = label }: BoxOptions): TargetSpec {
  return { name, id: name?.replace(/\s+/g, '-') }
}

/** Whether a title has math. Its summary is then its Markdown, so that a solution on any page can typeset it. */
export function hasMath(title: string): boolean {
  return /\$.+\$|\{math\}`/s.test(title)
}
