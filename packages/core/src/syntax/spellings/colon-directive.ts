import { readAttributes } from '#ids'
import { argumentCount, type Directive } from '../../define/directive.js'
import { attributesAsOptions } from '../attributes.js'
import { InlineText } from '../inline-text.js'
import { type BlockRule, bodiless, type WrittenOption } from '../rules.js'
import { bodyLines } from './body.js'
import { fencedDirective, isFolded } from './fenced-directive.js'
import { NAME } from './names.js'

const HEAD = new RegExp(`^(?:(:{3,})[ \\t]*|::)(${NAME})(?=[\\s[{]|$)`)

const leftToHost = new WeakSet<Directive>()

/** Has a directive read in the other spellings only, since the host has its own `:::name`. */
export function leaveColonsToHost(directive: Directive): Directive {
  leftToHost.add(directive)
  return directive
}

/** Whether a directive's `:::name` is the host's. */
export function leavesColons(directive: Directive): boolean {
  return leftToHost.has(directive)
}

/** `:::name[argument]{options}` or `::: name argument` up to `:::`, and `::name[argument]{options}`. */
export const colonDirective: BlockRule = {
  starts: ':',
  hint: /::/,
  open(line, syntax) {
    const [start = '', fence, name = ''] = HEAD.exec(line) ?? []
    const directive = syntax.directive(name)
    if (!directive || leavesColons(directive) || isFolded(line)) return undefined
    const head = readHead(line.slice(start.length).trimEnd(), directive, fence !== undefined)
    if (!head) return undefined
    const call = { name, spelling: 'directive' as const, ...head }
    const takesArgument = argumentCount(directive) > 0 || directive.titled || directive.body !== 'verbatim'
    if (fence === undefined) {
      const leaf = takesArgument ? call : { ...call, argument: '', text: head.argument }
      return { finish: (lines) => bodiless(leaf, lines) }
    }
    return fencedDirective(fence, directive, syntax, (lines) => ({
      call,
      body: bodyLines(1, lines.length),
      head: line.slice(fence.length),
    }))
  },
}

interface Head {
  argument: string
  options: WrittenOption[]
}

function readHead(rest: string, directive: Directive, allowsBareArgument: boolean): Head | undefined {
  const close = rest.startsWith('[') ? new InlineText(rest).bracketAt(0)?.close : undefined
  const afterLabel = close === undefined ? 0 : close + 1
  const attributes = rest[afterLabel] === '{' ? readAttributes(rest, afterLabel + 1) : undefined
  const options = attributes ? attributesAsOptions(attributes) : []
  const bare = rest.slice(attributes?.end ?? afterLabel).trim()
  const label = close === undefined ? '' : rest.slice(1, close).trim()
  if (bare === '') return { argument: label, options }
  const apart = close === undefined || attributes ? undefined : splitTrailingOptions(bare, directive)
  if (apart?.argument === '') return { argument: label, options: apart.options }
  if (!allowsBareArgument) return undefined
  if (close !== undefined) return { argument: rest.trim(), options: [] }
  return attributes ? { argument: bare, options } : splitTrailingOptions(bare, directive)
}

/** `::: details Title {open}`. Braces that name no option of the directive are part of the title. */
function splitTrailingOptions(text: string, directive: Directive): Head {
  const brace = text.lastIndexOf('{')
  const attributes = brace === 0 || text[brace - 1] === ' ' ? readAttributes(text, brace + 1) : undefined
  const options = attributes?.end === text.length ? attributesAsOptions(attributes) : []
  const isKnown = ({ name, value }: WrittenOption) =>
    name === 'class' || name === 'name' ? value !== '' : Object.hasOwn(directive.options ?? {}, name)
  return options.length > 0 && options.every(isKnown)
    ? { argument: text.slice(0, brace).trim(), options }
    : { argument: text, options: [] }
}
