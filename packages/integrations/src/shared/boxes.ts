import {
  type Content,
  type Directive,
  defineDirective,
  type Element,
  expectBody,
  leaveColonsToHost,
  type Output,
  target,
} from '#core'

/** An admonition, for a generator to draw. */
export interface Box {
  /** The generator's name for this kind of box. */
  kind: string
  /** Absent where the generator's own title for the kind is right. */
  title: Output
  body: Content
}

/** Our admonitions, each with the kinds of box that could show it, the best first. */
const KINDS: Readonly<Record<string, readonly string[]>> = {
  attention: ['warning', 'caution'],
  caution: ['caution', 'warning'],
  danger: ['danger'],
  error: ['danger'],
  hint: ['tip'],
  important: ['important', 'caution', 'warning'],
  info: ['info', 'note'],
  note: ['note', 'info'],
  seealso: ['info', 'note'],
  tip: ['tip'],
  warning: ['warning', 'caution'],
  admonition: ['note', 'info'],
}

/**
 * Makes the `directives` by which `.. note::`, `{note}` and our other admonitions become a generator's own boxes.
 *
 * @param kinds The generator's boxes.
 * @param containers The names that the generator reads after `:::`, which stay its own.
 */
export function generatorBoxes(
  kinds: readonly string[],
  draw: (box: Box) => Element,
  containers: readonly string[] = kinds,
): Record<string, Directive> {
  const entries = Object.entries(KINDS).flatMap(([name, fitting]) => {
    const kind = fitting.find((each) => kinds.includes(each))
    if (kind === undefined) return []
    const directive = boxDirective(name, kind, draw)
    return [[name, containers.includes(name) ? leaveColonsToHost(directive) : directive]]
  })
  return Object.fromEntries(entries)
}

function boxDirective(name: string, kind: string, draw: (box: Box) => Element): Directive {
  const english = name === 'seealso' ? 'See also' : name.charAt(0).toUpperCase() + name.slice(1)
  return defineDirective({
    ...(name === 'admonition' ? { arguments: { required: 1, spaces: true } } : { titled: true }),
    body: 'markdown',
    run(input, context) {
      if (!input.title) expectBody(input, context)
      const written = input.title || input.args[0]
      const usual = context.settings.titles[name] ?? (name === kind ? undefined : english)
      const title = written ? context.parseInline(written) : usual
      return target(draw({ kind, title, body: input.body }), { title: title ?? english })
    },
  })
}
