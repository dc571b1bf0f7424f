import { parse } from 'yaml'

/** Parses front matter. It is in a file of its own, so that other plugins bundle no YAML parser. */
export function parseYaml(text: string): unknown {
  return parse(text, { logLevel: 'error' })
}
