import {
  clockUse,
  type DeclareContext,
  type Directive,
  defineDirective,
  expectRawAllowed,
  type ImageOptionTypes,
  image,
  imageOptions,
  isForHtml,
  locate,
  type OptionType,
  type OptionValues,
  option,
  pageBudget,
  placeOf,
  type RunContext,
  rawHtml,
} from '#core'
import { formatDate } from './date.js'
import { decodeCharacters } from './unicode.js'
import { type Value, values } from './values.js'

const KINDS = ['value', 'image', 'unicode', 'date', 'raw'] as const

type Types = ImageOptionTypes &
  Record<(typeof KINDS)[number] | 'format' | 'name', OptionType<string>> &
  Record<'trim' | 'ltrim' | 'rtrim', OptionType<boolean>>

const options: Types = {
  value: option.string,
  image: option.path,
  unicode: option.string,
  date: option.string,
  raw: option.string,
  format: option.string,
  name: option.string,
  trim: option.flag,
  ltrim: option.flag,
  rtrim: option.flag,
  ...imageOptions,
}

/** `::define[name]{value="…"}`. Every spelling of a definition is this. */
export const defineSubstitution: Directive = defineDirective({
  arguments: { required: 1, spaces: true },
  options,
  // A value gets its substitutions when it is used, by which time all are defined.
  substitute: false,
  declare({ args: [name], options, spelling }, context) {
    const place = placeOf(context)
    const { trim = false, ltrim = trim, rtrim = trim } = options
    // In reStructuredText, the lines of a replacement are one paragraph.
    const isBlocks = spelling !== 'rst' && options.value?.trim().includes('\n') === true
    const value = {
      ...valueFrom(name, options, context),
      isBlocks,
      trims: { before: ltrim, after: rtrim },
      place,
    }
    if (options.name !== undefined) {
      context.report(
        'invalid-option',
        `"${name}" cannot take the option "name", since it may be used many times.`,
      )
    }
    const earlier = context.state(values).definition(name)?.place
    // A page outranks what it includes, so that it can change one of a shared file's values.
    if (earlier && earlier.source.includes.length < place.source.includes.length) return
    if (earlier && earlier.source.file === context.file && locate(earlier).line < context.line) {
      context.report('duplicate-substitution', `"${name}" is defined twice. The last is used.`)
    }
    context.state(values).define(name, value)
  },
  run: () => undefined,
})

function valueFrom(name: string, given: OptionValues<Types>, context: DeclareContext): Value {
  if (KINDS.filter((kind) => given[kind] !== undefined).length !== 1) {
    context.fail('invalid-option', `The definition of "${name}" needs exactly one of: ${KINDS.join(', ')}.`)
  }
  if (given.value !== undefined) return { text: given.value.trim() }
  if (given.unicode !== undefined) return literal(decodeCharacters(given.unicode, context))
  if (given.date !== undefined) {
    context.state(clockUse).isRead = true
    return literal(formatDate(given.date || '%Y-%m-%d', new Date()))
  }
  if (given.image !== undefined) return imageValue(name, given.image, given, context)
  return rawValue(given.raw ?? '', given.format ?? 'html', context)
}

function literal(text: string): Value {
  return { text, show: () => text }
}

function imageValue(
  name: string,
  address: string,
  given: OptionValues<Types>,
  context: DeclareContext,
): Value {
  return {
    show() {
      const alt = context.substitute(given.alt ?? name)
      context.state(pageBudget).spend(address.length + alt.length + (given.target?.length ?? 0))
      const element = image(address, { ...given, alt }, context as DeclareContext & RunContext)
      return context.state(values).asDefinedAt(element, placeOf(context))
    },
  }
}

function rawValue(html: string, formats: string, context: DeclareContext): Value {
  expectRawAllowed(context, 'A raw substitution')
  return {
    show() {
      context.state(pageBudget).spend(html.length)
      return isForHtml(formats) ? rawHtml(html) : ''
    },
  }
}
