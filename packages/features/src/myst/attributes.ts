// MyST's attributes: `{#id .class key=value}` after words, code, a link or an image, and on the line above a block.
import {
  type Directive,
  type Element,
  h,
  label,
  type Output,
  type Rule,
  type RunContext,
  rule,
  target,
} from '#markmoor'
import { LINK_TEXT } from '../shared/scheme-links.js'
import { typedOptions } from './typed-options.js'

const ENTRY = /([#.])([\w:.-]+)|([\w-]+)=(?:"([^"]*)"|([^\s"{}]+))/g
const BRACES = String.raw`\{((?: *(?:[#.][\w:.-]+|[\w-]+=(?:"[^"]*"|[^\s"{}]+))(?=[ }]))+) *\}`
const DESTINATION = String.raw`\(\s*<?((?:[^\s()<>]|\([^\s()]*\))*)>?(?:\s+"([^"]*)")?\s*\)`

/** Braces that are all of their line. */
export const ATTRIBUTE_LINE: RegExp = /* @__PURE__ */ new RegExp(String.raw`^${BRACES}\s*$`)

/** What some braces say. Only `pairs` that we know are used, so none can set a handler or a style. */
export interface Attributes {
  name: string | undefined
  classes: string[]
  pairs: Record<string, string | undefined>
}

/** Reads what stands between the braces. */
export function readAttributes(written = ''): Attributes {
  const entries = [...written.matchAll(ENTRY)]
  const marked = (sign: string) => entries.flatMap(([, mark, word = '']) => (mark === sign ? word : []))
  const pairs = Object.fromEntries(entries.map(([, , , key, quoted, bare]) => [key, quoted ?? bare]))
  const classes = [...marked('.').flatMap((word) => word.split('.')), ...(pairs.class?.split(' ') ?? [])]
  return { name: marked('#').at(-1) ?? pairs.id, classes, pairs }
}

function named(element: Element, { name }: Attributes, title?: Output): Element {
  return name === undefined ? element : target(element, { name, title })
}

/** Braces on a line of their own, which name the next block or give it classes. */
export const blockAttributes: Rule = /* @__PURE__ */ rule.line({
  starts: '{',
  pattern: ATTRIBUTE_LINE,
  run([, written]) {
    const { name, classes } = readAttributes(written)
    return label({ name, classes })
  },
})

/** Braces right after `[words]`, code, a link or an image, which `image` shows. */
export function inlineAttributes(image: Directive | undefined): Rule[] {
  const words = rule.mark({
    starts: '[',
    pattern: new RegExp(String.raw`(?<!!)(\[(?!\^)(${LINK_TEXT})\](${DESTINATION}|\[[^[\]]*\])?)${BRACES}`),
    run([, whole = '', text = '', isLink, href = '', title, written], context) {
      const { parseInline } = context
      const attributes = readAttributes(written)
      const { classes } = attributes
      if (classes.includes('external') || /^(?:https?|mailto):/i.test(href))
        return outwardLink(
          { href, title: title || undefined },
          parseInline(text).asTitle(),
          attributes,
          context,
        )
      // A link within the site stays Markdown's, so that it finds labels and the host rewrites it.
      const content = parseInline(isLink ? whole : text)
      return named(h('span', { class: classes }, content), attributes, content)
    },
  })
  const code = rule.mark({
    starts: '`',
    pattern: new RegExp(String.raw`(?<!\x60)(\x60+)(?!\x60)((?:(?!\1)[^])+)\1${BRACES}`),
    run([, , text = '', written]) {
      const attributes = readAttributes(written)
      const { l, lexer = l, language = lexer } = attributes.pairs
      const classes = [...attributes.classes, language && `language-${language}`]
      return named(h('code', { class: classes }, text.replace(/^ (.+) $/s, '$1')), attributes)
    },
  })
  const autolink = rule.mark({
    starts: '<',
    pattern: new RegExp(String.raw`<((?:https?|mailto):[^\s<>]+)>${BRACES}`),
    run: ([, href = '', written], context) => outwardLink({ href }, href, readAttributes(written), context),
  })
  if (!image) return [words, code, autolink]
  const picture = rule.mark({
    starts: '!',
    pattern: new RegExp(String.raw`!\[(${LINK_TEXT})\]${DESTINATION}${BRACES}`),
    run: ([, alt = '', src = '', , written], context) =>
      imageWith(image, src, alt, readAttributes(written), context),
  })
  return [words, code, autolink, picture]
}

function outwardLink(
  own: { href: string; title?: string | undefined },
  text: Output,
  attributes: Attributes,
  { settings }: RunContext,
): Element {
  const { classes, pairs } = attributes
  // A page in another window could otherwise send this one to any address.
  const rel = pairs.target && !settings.allowRaw ? `${pairs.rel ?? ''} noopener`.trim() : pairs.rel
  return named(h('a', { ...own, class: classes, target: pairs.target, rel }, text), attributes)
}

function imageWith(image: Directive, src: string, alt: string, attributes: Attributes, context: RunContext) {
  const { w, width = w, h: short, height = short, a, align = a } = attributes.pairs
  const written = { alt: context.parseInline(alt).text(), width, height, align }
  const options = { ...typedOptions(image, written, context), class: attributes.classes }
  const input = { name: 'image', spelling: 'myst' as const, title: '', args: [src], options }
  return named(
    image.run({ ...input, body: undefined, bodyLine: 0, declared: undefined }, context) as Element,
    attributes,
  )
}
