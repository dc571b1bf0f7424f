import { resolve } from 'node:path'
import type { Message } from '#core'
import { linesOf, linkAt, textOf } from '#site'
import { version } from '../version.js'
import { lineHashes } from './line-hashes.js'
import { ruleOf } from './rules.js'

/**
 * Messages as a log in SARIF 2.1.0, with every field that GitHub's code scanning requires.
 * Their files count from `top`, with `/`.
 */
export function sarifOf(messages: readonly (Message & { file: string })[], top: string): object {
  const codes = [...new Set(messages.map(({ code }) => code))].sort()
  let source: { file: string; lines: string[]; hashes: string[] } | undefined
  const results = messages.map(({ code, severity, message, file, line, column }) => {
    if (source?.file !== file) {
      const lines = linesOf(textOf(resolve(top, file)) ?? '')
      source = { file, lines, hashes: lineHashes(lines) }
    }
    const text = source.lines[line - 1] ?? ''
    const { written, after } = linkAt([text], { line: 1, column })
    const endColumn = column + (written || after.trimEnd()).length
    return {
      ruleId: code,
      ruleIndex: codes.indexOf(code),
      level: severity,
      // In SARIF, single braces are placeholders.
      message: { text: message.replace(/[{}]/g, '$&$&') },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
            region: { startLine: line, startColumn: column, endLine: line, endColumn },
          },
        },
      ],
      partialFingerprints: {
        primaryLocationLineHash: source.hashes[line - 1] ?? source.hashes.at(-1),
        primaryLocationStartColumnFingerprint: String(text.slice(0, column - 1).trimStart().length),
      },
    }
  })
  const driver = { name: 'Markmoor', version: version(), rules: codes.map(ruleOf) }
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  }
}
