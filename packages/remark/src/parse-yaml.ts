import { parse } from 'yaml'

/** Parses front matter. Its faults are the host's to report, so invalid YAML gives nothing. */
export function parseYaml(text: string): unknown {
  try {
    return parse(text, { logLevel: 'error' })
  } catch {
    return undefined
  }
}
