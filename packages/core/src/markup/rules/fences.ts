import { defineDirective } from '../../define/directive.js'
import type { FenceRule } from '../../define/rule.js'
import { bodiless } from '../../syntax/rules.js'
import type { Parts } from '../parts.js'

/** The directive behind a rule for a fence, and what gives the call of it. */
export function fenceRuleParts({ language, run }: FenceRule, name: string): Parts {
  const directive = defineDirective({
    arguments: { optional: 1, spaces: true },
    body: 'verbatim',
    substitute: false,
    run: ({ args: [meta = ''], body }, context) => run({ text: body, meta }, context),
  })
  return {
    directives: { [name]: directive },
    fence(info, written) {
      const [, word = '', meta = ''] = /^\s*(\S*)(.*)/.exec(info) ?? []
      if (word.toLowerCase() !== language.toLowerCase()) return undefined
      const text = written.replace(/\r\n?/g, '\n')
      const { call } = bodiless({ name, spelling: 'marker', argument: meta.trim(), text, textLine: 1 }, [
        text,
      ])
      // The hosts do not say whether a fence was closed. One that was not reaches the line where its closer would be.
      return { ...call, reach: text ? text.split('\n').length + 1 : 1 }
    },
  }
}
