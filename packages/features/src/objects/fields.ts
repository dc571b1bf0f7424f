// The fields of a description, such as `:param int depth: In metres.`, gathered under their headings.
import { h, type Output, type RunContext } from '#markmoor'
import { dedent } from '../shared/lines.js'

interface Field {
  /** The words between the colons. */
  words: string[]
  lines: string[]
  line: number
}

const FIELD = /^:([a-z]+(?: [^:`]+)?):(?:\s+|$)/i

const HEADINGS: readonly [names: RegExp, heading: string, typeField?: RegExp][] = [
  [/^(?:param(?:eter)?|arg(?:ument)?|keyword|kwarg|kwparam)$/, 'Parameters', /^(?:param)?type$/],
  [/^[ic]?var$/, 'Variables', /^vartype$/],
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

/** Headings, each with what stands under it. */
export function fieldList(fields: Iterable<readonly [string, Output]>): Output {
  const rows = [...fields].map(([heading, content]) => [h('dt', {}, heading), h('dd', {}, content)])
  return rows.length > 0 && h('dl', { class: 'markmoor-fields' }, rows)
}

function fieldsOf(fields: readonly Field[], context: RunContext): Output {
  const contentOf = ({ lines: [first = '', ...rest], line }: Field) => {
    const text = [first, ...dedent(rest)].join('\n').trimEnd()
    return /\n\s*\n/.test(text)
      ? context.parseBlocks(text, { line })
      : context.parseInline(text.trim(), { line })
  }
  const typeFields = new Map<Field, Field | undefined>()
  for (const field of fields) {
    const typeName = headingOf(field)?.[2]
    const isItsType = ({ words: [kind = '', name] }: Field) =>
      typeName?.test(kind) && name === field.words.at(-1)
    typeFields.set(field, typeName && fields.find(isItsType))
  }
  const taken = new Set(typeFields.values())
  const groups = new Map<string, Output[]>()
  for (const field of fields.filter((each) => !taken.has(each) && each.words[0] !== 'meta')) {
    const known = headingOf(field)
    const heading = known?.[1] ?? field.words.join(' ').replace(/^./, (letter) => letter.toUpperCase())
    const words = known ? field.words.slice(1) : []
    const name = words.pop()
    const typeField = typeFields.get(field)
    const type = typeField ? contentOf(typeField) : words.join(' ')
    const lead = name && [h('strong', {}, name), type && [' (', h('em', {}, type), ')'], ' – ']
    groups.set(heading, [...(groups.get(heading) ?? []), [lead, contentOf(field)]])
  }
  return fieldList(
    [...groups].map(([heading, items]) => [
      heading,
      items.length > 1
        ? h(
            'ul',
            {},
            items.map((item) => h('li', {}, item)),
          )
        : items,
    ]),
  )
}

function headingOf({ words: [kind = ''] }: Field) {
  return HEADINGS.find(([names]) => names.test(kind))
}
