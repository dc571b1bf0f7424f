import type { bibtexParser } from 'latex-utensils'
import { parse } from 'latex-utensils/out/src/bibtex/bibtex_parser_simple.js'
import type { BibtexFault, Entry } from './entry.js'
import { readNames } from './names.js'

/** Some BibTeX, and the file that it is from. */
export interface BibtexSource {
  text: string
  file: string | undefined
}

/** What some BibTeX files hold. */
export interface Library {
  /** By key, in the order of the files. */
  entries: ReadonlyMap<string, Entry>
  keys: readonly string[]
  faults: readonly BibtexFault[]
}

type Written = Omit<Entry, 'authors' | 'editors'> & { line: number }

/** The start of a record, on a line of its own or after the end of another, up to an entry's key. */
const HEAD = /@(?<=(?:^|\},?)[ \t]*@)\s*(\w+)\s*([{(])(?:\s*([^\s,={}]+)\s*(?=[,}]))?/gm

/** Strings that are joined from one another could double in length with each line. */
const LONGEST_JOINED = 10_000

const MOST_OPEN_BRACES = 4

const MONTHS = 'January February March April May June July August September October November December'

/** Reads some files in order. Each record is parsed by itself, so that a broken one takes no other with it. */
export function readBibtex(sources: readonly BibtexSource[]): Library {
  const strings = new Map(MONTHS.split(' ').map((month) => [month.slice(0, 3).toLowerCase(), month]))
  const written = new Map<string, Written>()
  const faults: BibtexFault[] = []
  for (const { text, file } of sources) {
    // An entry that is pasted from a web page may have no-break spaces between its fields.
    for (const { type, key, line, body } of recordsOf(text.normalize().replaceAll('\u00a0', ' '))) {
      if (type === 'comment' || type === 'preamble') continue
      const fault = (message: string, at: Point = { line: 1 }) =>
        faults.push({ message, file, key, line: line + at.line - 1 })
      const textOf = (value: bibtexParser.FieldValue): string => {
        if (value.kind === 'concat') {
          const text = value.content.map(textOf).join('')
          if (text.length > LONGEST_JOINED) fault('This value is too long, and is cut.', value.location.start)
          return text.slice(0, LONGEST_JOINED)
        }
        if (value.kind !== 'abbreviation') return value.content
        const text = strings.get(value.content.toLowerCase())
        if (text === undefined) fault(`No @string defines "${value.content}".`, value.location.start)
        return text ?? value.content
      }
      try {
        const record = parseRecord(body)
        if (record && 'abbreviation' in record)
          strings.set(record.abbreviation.toLowerCase(), textOf(record.value))
        else if (key === undefined || !Array.isArray(record?.content)) fault(`This @${type} has no key.`)
        else if (written.has(key.toLowerCase()))
          fault(`The key "${key}" is used twice. The first entry is kept.`)
        else {
          const fields = record.content
            .map(({ name, value }) => [name, textOf(value).replace(/\s+/g, ' ').trim()])
            .filter(([, text]) => text)
          // Of two fields with one name, BibTeX takes the first.
          written.set(key.toLowerCase(), {
            key,
            type,
            file,
            line,
            fields: Object.fromEntries(fields.reverse()),
          })
        }
      } catch (error) {
        const { found, location } = error as { found?: string | null; location?: { start: Point } }
        const reason = found
          ? `"${found}" is not expected here. Is a comma or a brace missing?`
          : 'it is not closed.'
        const what = key === undefined ? `This @${type}` : `The entry "${key}"`
        fault(`${what} cannot be read: ${reason}`, found ? location?.start : undefined)
      }
    }
  }
  const entries = [...written.values()].map((entry) => completed(entry, written, faults))
  return {
    entries: new Map(entries.map((entry) => [entry.key, entry])),
    keys: entries.map(({ key }) => key),
    faults,
  }
}

interface Point {
  line: number
}

function parseRecord(body: string): bibtexParser.BibtexAst['content'][number] | undefined {
  // The parser's time doubles with each brace that is left open.
  if (body.split('{').length - body.split('}').length > MOST_OPEN_BRACES) throw new SyntaxError('not closed')
  return parse(body).content[0]
}

function* recordsOf(text: string) {
  const heads = [...text.matchAll(HEAD)]
  let line = 1
  let counted = 0
  for (const [index, { 0: head, 1: type = '', 2: opener, 3: key, index: start }] of heads.entries()) {
    line += lineBreaksIn(text.slice(counted, start)).length
    counted = start
    const rest = text.slice(start + head.length, heads[index + 1]?.index)
    // The parser takes fewer keys, and less white space, than BibTeX does.
    const standIn = key === undefined ? '' : `key${rest.startsWith(',') ? '' : ','}`
    const body = `@${type}${opener}${lineBreaksIn(head)}${standIn}${rest}`
    yield { type: type.toLowerCase(), key, line, body }
  }
}

const lineBreaksIn = (text: string) => text.replace(/[^\n]+/g, '')

/** An entry with its names read, and with the fields of the one that its `crossref` names. */
function completed(
  { line, ...entry }: Written,
  all: ReadonlyMap<string, Written>,
  faults: BibtexFault[],
): Entry {
  const { key, file } = entry
  const { crossref } = entry.fields
  const parent = crossref === undefined ? undefined : all.get(crossref.toLowerCase())
  if (crossref !== undefined && !parent)
    faults.push({
      message: `The crossref of "${key}" names "${crossref}", which no entry has.`,
      file,
      line,
      key,
    })
  const fields: Entry['fields'] = {
    __proto__: null as never,
    ...(parent && { booktitle: parent.fields.title, ...parent.fields }),
    ...entry.fields,
  }
  return { ...entry, fields, authors: readNames(fields.author), editors: readNames(fields.editor) }
}
