import type { RunContext } from '../../define/contexts.js'
import { defineDirective } from '../../define/directive.js'
import type { OptionTypes, OptionValues } from '../../define/option.js'
import type { PatternRule, QuoteRule } from '../../define/rule.js'
import { isBlank } from '../../syntax/lines.js'
import {
  type BlockReader,
  blockRuleOf,
  bodiless,
  type InlineReader,
  singleLine,
  type WrittenOption,
} from '../../syntax/rules.js'
import { escapeRegExp } from '../../text/escape.js'
import type { Parts } from '../parts.js'

// A feature's own markup becomes a call of a role or directive, so that the adapters need to know nothing of it.
// The name of each has a space in it, which keeps a page from calling it by name.

type Match = Parameters<PatternRule['run']>[0]

/** The directive and the block rule behind a rule for a line. */
export function lineRuleParts(rule: PatternRule, name: string): Parts {
  const { starts, hint, here, definition } = compile(rule)
  const open: BlockReader['open'] = (line) => {
    // A quote, a list item or a heading's underline. The hosts would not agree on whether a rule comes before these.
    const ofMarkdown = /^(?:>|[-+*](?:\s|$)|(?:=+|-+)\s*$)/
    if (ofMarkdown.test(line)) return undefined
    const match = matchLine(here, line)
    if (!match) return undefined
    return singleLine({ name, spelling: 'marker', options: asOptions(match) })
  }
  return {
    directives: { [name]: { ...definition, substitute: false } },
    blockRules: [blockRuleOf({ starts, hint, open })],
  }
}

/** The role and the inline rule behind a rule for a mark. */
export function markRuleParts(rule: PatternRule, name: string): Parts {
  const { starts, hint, here, definition } = compile(rule)
  const read: InlineReader['read'] = (text, start) => {
    const match = text.match(here, start)
    const source = match?.[0]
    return source
      ? { name, spelling: 'directive', text: source, options: asOptions(match), source }
      : undefined
  }
  return { roles: { [name]: { ...definition, content: 'verbatim' } }, inlineRules: [{ starts, hint, read }] }
}

/** The directive behind a rule for a quote, and what gives the call of it. */
export function quoteRuleParts({ pattern, run }: QuoteRule, name: string): Parts {
  const here = sticky(pattern)
  const directive = defineDirective({
    body: 'markdown',
    options: { match: JSON.parse },
    substitute: false,
    run: ({ options: { match }, body }, context) => run({ match, body }, context),
  })
  return {
    directives: { [name]: directive },
    quote(head) {
      const match = matchLine(here, head)
      if (!match) return undefined
      return { ...bodiless({ name, spelling: 'marker', options: asOptions(match) }, [head]).call, fence: ' ' }
    },
  }
}

function sticky({ source, flags }: RegExp): RegExp {
  return new RegExp(source.replace(/^\^/, ''), `${flags.replace(/[gy]/g, '')}y`)
}

/** A pattern that left words of the line unread would lose them. */
function matchLine(here: RegExp, line: string): RegExpExecArray | undefined {
  here.lastIndex = 0
  const match = here.exec(line)
  return match && isBlank(line.slice(match[0].length)) ? match : undefined
}

function compile(rule: PatternRule) {
  const { starts, pattern } = rule
  return {
    starts,
    hint: new RegExp(starts.split('').map(escapeRegExp).join('|')),
    here: sticky(pattern),
    definition: {
      options: { match: JSON.parse },
      run: ({ options }: { options: OptionValues<OptionTypes> }, context: RunContext) =>
        rule.run(options.match as Match, context),
    },
  }
}

/** A call is plain text, so that a syntax tree can hold it. */
function asOptions(match: RegExpExecArray): WrittenOption[] {
  return [{ name: 'match', value: JSON.stringify(match.map((group = '') => group)), line: 0 }]
}
