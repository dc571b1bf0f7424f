import type { Message } from '#core'
import { version } from './version.js'

/** Messages as a log in SARIF 2.1.0, which code scanning services read. Their files are relative, with `/`. */
export function sarifOf(messages: readonly (Message & { file: string })[]): object {
  const codes = [...new Set(messages.map(({ code }) => code))].sort()
  const results = messages.map(({ code, severity, message, file, line, column }) => ({
    ruleId: code,
    ruleIndex: codes.indexOf(code),
    level: severity,
    // In SARIF, single braces are placeholders.
    message: { text: message.replace(/[{}]/g, '$&$&') },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
          region: { startLine: line, startColumn: column },
        },
      },
    ],
  }))
  const driver = { name: 'Markmoor', version: version(), rules: codes.map((id) => ({ id })) }
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  }
}
