import { type Directive, defineDirective } from '../../define/directive.js'
import type { RuleTable } from '../../define/rule.js'
import type { BlockMatch, BlockRule } from '../../syntax/rules.js'
import { mystDirective } from '../../syntax/spellings/myst-directive.js'
import type { FullContext } from '../context.js'
import type { Parts } from '../parts.js'
import { reportDirectiveName } from '../unknown.js'

/** The name under which every unknown fence is called. With its space, no page can call it by name. */
const UNKNOWN = 'unknown directive'

/** How an unknown fence is split. Nothing says that its body is Markdown. */
const SHAPE: Directive = { arguments: { optional: 1, spaces: true }, body: 'verbatim', run: () => undefined }

const unknownFence: BlockRule = {
  ...mystDirective,
  open(line, syntax) {
    // A site removes a name to leave it to another plugin.
    const isUnknown = (name: string) =>
      name && !syntax.directive(name) && syntax.settings.directives[name] !== false
    const directive = (name: string) => (isUnknown(name) ? SHAPE : undefined)
    const scanner =
      syntax.reads('myst') &&
      mystDirective.open(line, Object.create(syntax, { directive: { value: directive } }))
    if (!scanner) return undefined
    return {
      ...scanner,
      finish(lines, closed) {
        const match = scanner.finish(lines, closed) as BlockMatch
        const { name, argument, options } = match.call
        const head = {
          name,
          argument,
          options: Object.fromEntries(options.map((each) => [each.name, each.value])),
        }
        const written = [{ name: 'head', value: JSON.stringify(head), line: 0 }]
        return { ...match, call: { ...match.call, name: UNKNOWN, argument: '', options: written } }
      },
    }
  },
}

/** The directive and the block rule behind `rule.unknownDirective`. */
export function unknownFenceParts(show: Parameters<RuleTable['unknownDirective']>[0]): Parts {
  const directive = defineDirective({
    body: 'verbatim',
    options: { head: JSON.parse },
    substitute: false,
    run({ options: { head }, body, bodyLine }, context) {
      const { page, place } = context as FullContext
      reportDirectiveName(page, head.name, place)
      return show({ ...head, body, bodyLine }, context)
    },
  })
  return { directives: { [UNKNOWN]: directive }, blockRules: [unknownFence] }
}
