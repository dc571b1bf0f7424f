import type { Directive } from '../../define/directive.js'
import type { Vocabulary } from '../../syntax/rules.js'

/** The directive of a name, unless the site has put its own there, which knows nothing of a feature's rules. */
export function featureDirective(syntax: Vocabulary, name: string): Directive | undefined {
  const directive = syntax.directive(name)
  return directive && Object.values(syntax.settings.directives).includes(directive) ? undefined : directive
}
