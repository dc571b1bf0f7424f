// The fields of a description, such as `:param int depth: In metres.`, gathered under their headings.
import { h, type Output, type RunContext } from '#markmoor'
import { dedent } from '../shared/lines.js'
import { linkedType } from './types.js'

interface Field {
  /** The words between the colons. */
  words: string[]
  lines: string[]
  line: number
}

const FIELD = /^:([a-z]+(?: [^:`]+)?):(?:\s+|$)/i

/** The heading of each kind of field, and the field that gives the type of what it names. */
const KINDS: readonly [names: RegExp, heading: string, typeField?: string][] = [
  [/^(?:param(?:eter)?|arg(?:ument)?|keyword|kwarg|kwparam)$/, 'Parameters', 'type'],
  [/^[ic]?var$/, 'Variables', 'vartype'],
  [/^(?:raises?|except(?:ion)?)$/, 'Raises'],
  [/^returns?$/, 'Returns'],
  [/^rtype$/, 'Return type'],
]

/** A description's body, with each run of fields in it as a list. */
export function bodyWithFields(body: string, bodyLine: number, context: RunContext): Output {
  const runs: ({ text: string[]; line: number } | Field[])[] = []
  let fence: string | undefined
  for (const [index, text] of body.split('\n').entries()) {
    const last = runs.at(-1)
    const line = bodyLine + index
    const [head, name] = (fence === undefined && FIELD.exec(text)) || []
    if (head !== undefined && name !== undefined) {
      const field = { words: name.split(/ +/), lines: [text.slice(head.length)], line }
      if (Array.isArray(last)) last.push(field)
      else runs.push([field])
    } else if (Array.isArray(last) && !/^\S/.test(text)) last.at(-1)?.lines.push(text)
    else {
      if (last && !Array.isArray(last)) last.text.push(text)
      else runs.push({ text: [text], line })
      // The fields in a nested description are its own.
      if (fence === undefined) fence = /^ {0,3}(`{3,}(?!.*`)|~{3,}|:{3,})/.exec(text)?.[1]
      else if (text.trim().startsWith(fence) && /^\s*(.)\1*\s*$/.test(text)) fence = undefined
    }
  }
  return runs.map((run) =>
    Array.isArray(run)
      ? fieldsOf(run, context)
      : context.parseBlocks(run.text.join('\n'), { line: run.line }),
  )
}

/** Headings, each with what stands under it. `titles` has their words by their names in lower case. */
export function fieldList(fields: Iterable<readonly [string, Output]>, { settings }: RunContext): Output {
  const rows = [...fields].map(([heading, content]) => [
    h(
      'dt',
      {},
      Object.hasOwn(settings.titles, heading.toLowerCase())
        ? settings.titles[heading.toLowerCase()]
        : heading,
    ),
    h('dd', {}, content),
  ])
  return rows.length > 0 && h('dl', { class: 'markmoor-fields' }, rows)
}

function fieldsOf(fields: readonly Field[], context: RunContext): Output {
  const byName = new Map(fields.map((field) => [field.words.join(' '), field]))
  const read = fields.map((field) => {
    const [, heading, typeName] = KINDS.find(([names]) => names.test(field.words[0] ?? '')) ?? []
    return { field, heading, typeField: typeName && byName.get(`${typeName} ${field.words.at(-1)}`) }
  })
  const taken = new Set<unknown>(read.map(({ typeField }) => typeField))
  const groups = new Map<string, Output[]>()
  for (const { field, heading, typeField } of read) {
    if (taken.has(field) || field.words[0] === 'meta') continue
    const words = heading ? field.words.slice(1) : []
    const name = words.pop()
    const type = typeField
      ? typeIn(typeField, context)
      : words.length > 0 && linkedType(words.join(' '), context)
    const lead = name && [
      h('strong', {}, heading === 'Raises' ? linkedType(name, context) : name),
      type && [' (', h('em', {}, type), ')'],
      ' – ',
    ]
    const item = [lead, heading === 'Return type' ? typeIn(field, context) : contentOf(field, context)]
    const group = heading ?? field.words.join(' ').replace(/^./, (letter) => letter.toUpperCase())
    if (!groups.get(group)?.push(item)) groups.set(group, [item])
  }
  const listOf = (items: Output[]) =>
    items.length > 1
      ? h(
          'ul',
          {},
          items.map((item) => h('li', {}, item)),
        )
      : items
  return fieldList(
    [...groups].map(([heading, items]) => [heading, listOf(items)]),
    context,
  )
}

function contentOf({ lines: [first = '', ...rest], line }: Field, context: RunContext): Output {
  const text = [first, ...dedent(rest)].join('\n').trimEnd()
  return /\n\s*\n/.test(text)
    ? context.parseBlocks(text, { line })
    : context.parseInline(text.trim(), { line })
}

/** A type that has markup of its own is left to that. */
function typeIn(field: Field, context: RunContext): Output {
  const text = field.lines.join(' ').trim()
  return /[`*]|\]\(/.test(text) ? contentOf(field, context) : linkedType(text, context)
}
