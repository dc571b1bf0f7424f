import {
  defineRole,
  h,
  type InlineReader,
  type Lead,
  option,
  pending,
  placeOf,
  type Role,
  readLead,
  removeEscapes,
  reportUnknownReference,
  splitAngleBrackets,
} from '#core'
import { embeddedTargets } from './embedded-targets.js'

/** The role behind `name`_ and `text <address>`_. */
export const NAMED_LINK = 'named link'

/** One underscore or two, and then what may follow inline markup in reStructuredText or close Markdown's. */
const UNDERSCORES = /__?(?=$|[\s\\<>|~]|(?![_\p{Ps}])\p{P})/uy

/** Turns down most code spans at a glance: the next backtick ends them, and no underscore follows. */
const MAY_BE_LINK = /`[^`]+`[_`]/y

/** A code span in single backticks with an underscore after it. */
export const namedLinkRule: InlineReader = {
  starts: '`',
  hint: /`_/,
  read(text, start) {
    const { value } = text
    if (!text.match(MAY_BE_LINK, start)) return undefined
    if (value[start - 1] === '`' || /[\s`]/.test(value.charAt(start + 1))) return undefined
    const span = text.codeSpanAt(start)
    const marks = span && text.match(UNDERSCORES, span.end)?.[0]
    if (!marks || text.followsWord(start) || text.inUnderscoreEmphasis(start)) return undefined
    const isAnonymous = marks.length === 2
    if (span.text.endsWith(' ') || (isAnonymous && !split(span.text).lead)) return undefined
    const options = isAnonymous ? [{ name: 'anonymous', value: '', line: 0 }] : []
    const source = value.slice(start, span.end + marks.length)
    return { name: NAMED_LINK, spelling: 'rst', text: span.text, options, source }
  },
}

/** reStructuredText's link. One whose name leads nowhere stays the code span that Markdown sees. */
export const namedLinkRole: Role = defineRole({
  content: 'verbatim',
  options: { anonymous: option.flag },
  run({ text, options }, context) {
    const { words, lead } = split(text)
    const embedded = context.state(embeddedTargets)
    if (lead && !options.anonymous) embedded.add(words, lead, placeOf(context))
    const shown = context.substitute(words)
    if (lead && 'url' in lead) return h('a', { href: lead.url }, shown)
    const name = lead?.name ?? words
    return pending((finished) => {
      const href = embedded.addressOf(name, finished)
      if (href !== undefined) return h('a', { href }, shown)
      reportUnknownReference(context, finished, name)
      return [h('code', {}, text), options.anonymous ? '__' : '_']
    }, shown)
  },
})

function split(text: string): { words: string; lead?: Lead } {
  const { title, target, embedded } = splitAngleBrackets(text)
  // `Vec<T>`_ is a name: an address has a space before it.
  if (!embedded || (title && !/\s/.test(text.charAt(title.length)))) return { words: removeEscapes(text) }
  const lead = readLead(target)
  return { words: removeEscapes(title) || ('name' in lead ? lead.name : target), lead }
}
