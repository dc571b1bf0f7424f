import type { Feature } from '../define/feature.js'
import { defineRole } from '../define/role.js'
import type { Settings, Spelling } from '../options/options.js'
import type { PluginParts } from '../page/page.js'
import type { BlockRule, InlineRule } from '../syntax/rules.js'
import { colonDirective } from '../syntax/spellings/colon-directive.js'
import { mystDirective } from '../syntax/spellings/myst-directive.js'
import { bracketRole, mystRole, rstRole } from '../syntax/spellings/roles.js'
import { rstDirective } from '../syntax/spellings/rst-directive.js'
import type { Grammar } from '../syntax/syntax.js'
import { checkParts } from './checks.js'
import { lineRuleParts, markRuleParts } from './pattern-rules.js'
import { targetDirective } from './target-directive.js'

const BLOCK_RULES: Record<Spelling, BlockRule> = {
  directive: colonDirective,
  rst: rstDirective,
  myst: mystDirective,
}
const INLINE_RULES: Record<Spelling, InlineRule> = { directive: bracketRole, rst: rstRole, myst: mystRole }

/** All that a page's syntax is made of. Of two rules the first wins, and of two definitions the last. */
export function completeParts(ofPlugins: readonly PluginParts[], settings: Settings): PluginParts[] {
  const parts = [...ofPlugins, ...listedParts(settings.features, settings)]
  const spellings = [...new Set(settings.syntax)]
  const ofSpellings: PluginParts = {
    blockRules: spellings.map((spelling) => BLOCK_RULES[spelling]),
    inlineRules: parts.some(({ roles }) => roles) ? spellings.map((spelling) => INLINE_RULES[spelling]) : [],
    directives: parts.some(({ markers }) => markers?.target) ? { target: targetDirective } : {},
  }
  // A site's own definitions need the plugin of their kind.
  const given = <Definition>(
    kind: Grammar['reportsUnknown'],
    table: Readonly<Record<string, Definition | false>>,
  ) =>
    parts.some(({ reportsUnknown }) => reportsUnknown === kind)
      ? Object.entries(table).filter((entry): entry is [string, Definition] => entry[1] !== false)
      : []
  const ofSite: PluginParts = {
    roles: Object.fromEntries(given('roles', settings.roles).map(([name, role]) => [name, defineRole(role)])),
    directives: Object.fromEntries(given('directives', settings.directives)),
  }
  return [ofSpellings, ...parts, ofSite]
}

/** The parts of the features in a `features` option. */
export function listedParts(features: readonly Feature[] = [], settings: Settings): PluginParts[] {
  return [...new Map(features.map((feature) => [feature.name, feature])).values()].flatMap((feature) => {
    const { name } = feature
    const parts = feature.setup(feature.options, settings)
    checkParts(parts, `${name}.setup()`)
    const { lineRules = [], markRules = [], ...tables } = parts
    return [
      tables,
      ...lineRules.map((rule, index) => lineRuleParts(rule, `${name} line ${index + 1}`)),
      ...markRules.map((rule, index) => markRuleParts(rule, `${name} mark ${index + 1}`)),
    ]
  })
}
