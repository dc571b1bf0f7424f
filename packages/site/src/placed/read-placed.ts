import { extname } from 'node:path'
import { isPage } from '../files/paths.js'
import { textOf } from '../files/read.js'
import { splitFrontMatter } from '../pages/front-matter.js'
import { type ConfigPlace, PlacedValue } from './config-value.js'
import { placedJavaScript } from './javascript.js'
import { placedToml } from './toml.js'
import { placedYaml } from './yaml.js'

/** The values of a config file, or of a page's front matter. A missing file is not set, and a broken one is unknown. */
export function readPlaced(file: string): PlacedValue {
  const text = textOf(file)
  const whole =
    text === undefined ? undefined : isPage(file) ? frontMatterIn(file, text) : configIn(file, text)
  if (text === undefined || !whole) return new PlacedValue({ kind: 'unset', place: configIn(file, '') })
  try {
    if (whole.syntax === 'js') return placedJavaScript(whole)
    return whole.syntax === 'toml' ? placedToml(text, whole) : placedYaml(text, whole)
  } catch {
    return new PlacedValue({ kind: 'unknown', place: whole })
  }
}

/** The texts in a file that the first group of a pattern matches. */
export function findPlaced(file: string, pattern: RegExp): PlacedValue[] {
  const flags = `${pattern.flags.replace(/[dg]/g, '')}dg`
  return [...(textOf(file) ?? '').matchAll(new RegExp(pattern, flags))].flatMap(({ 1: value, indices }) => {
    const [start, end] = indices?.[1] ?? []
    if (start === undefined || end === undefined) return []
    return new PlacedValue({ kind: 'scalar', value, place: { file, syntax: 'lines', start, end } })
  })
}

function configIn(file: string, text: string): ConfigPlace {
  const extension = extname(file).slice(1).toLowerCase()
  const syntax =
    extension === 'toml' || extension === 'json' ? extension : /^[cm]?[jt]s$/.test(extension) ? 'js' : 'yaml'
  return { file, syntax, start: 0, end: text.length }
}

/** What stands between the fences. */
function frontMatterIn(file: string, text: string): ConfigPlace | undefined {
  const { frontMatter } = splitFrontMatter(text)
  if (frontMatter === '') return undefined
  const [fence = '', ...rest] = frontMatter.split('\n')
  const lineEnds = [...text.matchAll(/\r\n?|\n|$/g)].slice(0, rest.length + 1)
  if (fence.startsWith('{')) return { file, syntax: 'json', start: 0, end: lineEnds.at(-1)?.index ?? 0 }
  const after = (end: RegExpExecArray | undefined) => (end ? end.index + end[0].length : 0)
  const syntax = /json/i.test(fence) ? 'json' : /\+|toml/i.test(fence) ? 'toml' : 'yaml'
  return { file, syntax, start: after(lineEnds[0]), end: after(lineEnds.at(-2)) }
}
