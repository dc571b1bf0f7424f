import { withoutTrailingBlanks } from '../../syntax/lines.js'
import type { BlockMatch, BlockRule, BlockScanner } from '../../syntax/rules.js'
import { bodyLines, withBody, writeDirective } from '../../syntax/spellings/body.js'
import { escapeRegExp } from '../../text/escape.js'
import { BLOCK_RULES } from '../parts.js'
import { featureDirective } from './feature-directive.js'

/** Fits the first line of a directive in any spelling, and captures its fence. */
function headPattern(name: string): RegExp {
  return new RegExp(`^ {0,3}(?:([:\`~]{3,})[ \\t]*\\{?|::|\\.\\. +)${escapeRegExp(name)}(?![\\w-])`, 'i')
}

/** The rule of a directive whose body is all that follows it, up to the directive `closer`. */
export function gateRule(name: string, closer: string): BlockRule {
  const [opening, closing] = [headPattern(name), headPattern(closer)]
  return {
    starts: ':`~.',
    leads: true,
    hint: new RegExp(escapeRegExp(name), 'i'),
    open(line, syntax) {
      if (!opening.test(line) || featureDirective(syntax, name)?.body !== 'markdown') return undefined
      const head = syntax.settings.syntax
        .map((spelling) => BLOCK_RULES[spelling].open(line, syntax))
        .find(Boolean)
      return head ? gatedScanner(head, closing, closer) : undefined
    },
  }
}

function gatedScanner(head: BlockScanner, closing: RegExp, closer: string): BlockScanner {
  let count = 1
  let headLength = head.next ? undefined : 1
  let isHeadClosed = false
  let closerLine: number | undefined
  /** The fence of the block of code, or of the closer, that the scan is in. */
  let fence: string | undefined

  function afterHead(line: string, index: number): 'inside' | 'closes' {
    if (fence === undefined) {
      const found = closing.exec(line)
      if (found) closerLine = index
      const codeFence = /^\s*(`{3,}(?=[^`]*$)|~{3,})/
      fence = found ? found[1] : codeFence.exec(line)?.[1]
    } else if (line.trim().startsWith(fence) && /^\s*([:`~])\1*\s*$/.test(line)) fence = undefined
    return closerLine !== undefined && fence === undefined ? 'closes' : 'inside'
  }

  return {
    next(line) {
      const index = count++
      if (headLength !== undefined) return afterHead(line, index)
      const verdict = head.next?.(line)
      isHeadClosed = verdict === 'closes'
      if (verdict !== 'inside') headLength = isHeadClosed ? count : index
      return verdict === 'outside' ? afterHead(line, index) : 'inside'
    },
    finish(scanned, closed) {
      const lines = withoutTrailingBlanks(scanned)
      const { call, body } = head.finish(lines.slice(0, headLength), isHeadClosed) as BlockMatch
      const end = closed ? (closerLine as number) : lines.length
      const message = `The "${call.name}" directive has no "${closer}" after it.`
      const gate = { closer: lines.slice(end).join('\n'), opener: writeDirective(call, '') }
      const match = withBody(
        { body: 'markdown' },
        {
          call: {
            ...call,
            fault: call.fault ?? (closed ? undefined : { code: 'unclosed-directive', message }),
          },
          lines,
          body: [...body, ...bodyLines(headLength ?? end, end)],
          head: '',
          fence: ':',
        },
      )
      return { ...match, call: { ...match.call, gate, fence: ':' } }
    },
  }
}
