// Netlify's rules, in `netlify.toml` and in `_redirects`, which Cloudflare Pages reads too.
import { textOf } from '../files/read.js'
import { Redirects } from '../links/redirects.js'
import { PlacedValue } from '../placed/config-value.js'
import { readPlaced } from '../placed/read-placed.js'
import type { HostFile, HostRule } from './host-file.js'

/** A rule, and the offset of the line at which it starts. */
interface Written extends HostRule {
  start: number
  status: string
  isConditional: boolean
}

/** `FROM [QUERY] TO [STATUS] [CONDITIONS]` */
const LINE = /^[ \t]*(\/\S*)[ \t]+((?:\/|https?:)\S*)(?:[ \t]+(\d+)!?)?(?:[ \t]+([^\s#]))?/dgm

/** Reads a `_redirects` file. */
export function redirectsFile(file: string): HostFile {
  const text = textOf(file) ?? ''
  const written = [...text.matchAll(LINE)].map(
    ({ 1: from = '', 2: value, 3: status = '301', 4: more, ...match }) => {
      const [start = 0, end = 0] = match.indices?.[2] ?? []
      const to = new PlacedValue({ kind: 'scalar', value, place: { file, syntax: 'lines', start, end } })
      return { from, to, status, isConditional: more !== undefined, start: match.index }
    },
  )
  return hostFile(file, text, written, (from, to) => `${from} ${to}\n`)
}

/** Reads the `[[redirects]]` of a `netlify.toml`. */
export function netlifyConfig(file: string): HostFile {
  const text = textOf(file) ?? ''
  const headers = [...text.matchAll(/^[ \t]*\[\[ *redirects *\]\]/gm)].map(({ index }) => index)
  // Rules that are written as one inline list have no headers, and no other can be put beside them.
  const written = readPlaced(file)
    .at('redirects')
    .items.map((rule, index) => ({
      from: rule.at('from').text ?? '',
      to: rule.at('to'),
      status: String(rule.at('status').value ?? 301),
      isConditional: rule.at('conditions').isSet || rule.at('query').isSet,
      start: headers[index] ?? text.length,
    }))
  const indent = /^([ \t]*)from\b/m.exec(text)?.[1] ?? ''
  return hostFile(file, text, written, (from, to, isLast) => {
    const rule = `[[redirects]]\n${indent}from = "${from}"\n${indent}to = "${to}"\n`
    return isLast ? `\n${rule}` : `${rule}\n`
  })
}

function hostFile(
  file: string,
  text: string,
  written: readonly Written[],
  linesOf: (from: string, to: string, isLast: boolean) => string,
): HostFile {
  const general = written.filter(
    ({ from, status, isConditional }) => from.startsWith('/') && /^[23]\d\d$/.test(status) && !isConditional,
  )
  const rules = general.filter(({ from, to }) => from !== '/*' || to.text?.includes(':splat'))
  const table: Record<string, string> = {}
  for (const { from, to } of rules) if (to.text) table[from] ??= to.text
  const redirects = new Redirects(table)
  return {
    file,
    rules,
    targetOf: (url) => redirects.targetOf(url),
    hasCatchAll: rules.length < general.length,
    addition(from, to) {
      const fitting = written.find((rule) => new Redirects({ [rule.from]: '/' }).targetOf(from))
      // The comments right above a rule are its own.
      const offset = fitting
        ? text.slice(0, fitting.start).replace(/(?<=^|\n)(?:[ \t]*#.*\r?\n)+$/, '').length
        : text.length
      return { offset, lines: linesOf(encodeURI(from), encodeURI(to), !fitting) }
    },
  }
}
