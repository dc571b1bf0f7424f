import type { Definitions, Feature } from '../define/feature.js'
import { defineRole } from '../define/role.js'
import type { Rule } from '../define/rule.js'
import type { Settings, Spelling } from '../options/options.js'
import type { PluginParts } from '../page/page.js'
import type { BlockRule, InlineRule } from '../syntax/rules.js'
import { colonDirective } from '../syntax/spellings/colon-directive.js'
import { mystDirective } from '../syntax/spellings/myst-directive.js'
import { bracketRole, mystRole, rstRole } from '../syntax/spellings/roles.js'
import { rstDirective } from '../syntax/spellings/rst-directive.js'
import type { Grammar } from '../syntax/syntax.js'
import { checkParts } from './checks.js'
import { targetDirective } from './target-directive.js'

/** What `rule` makes. */
export interface MadeRule extends Rule {
  /** What it adds to the syntax. Messages know it by `name`. */
  partsNamed(name: string): PluginParts
}

/** The rule of each spelling of directives. */
export const BLOCK_RULES: Record<Spelling, BlockRule> = {
  directive: colonDirective,
  rst: rstDirective,
  myst: mystDirective,
}
const INLINE_RULES: Record<Spelling, InlineRule> = { directive: bracketRole, rst: rstRole, myst: mystRole }

/** All that a page's syntax is made of. Of two rules the first wins, and of two definitions the last. */
export function completeParts(ofPlugins: readonly PluginParts[], settings: Settings): PluginParts[] {
  const parts = withFeatures(ofPlugins, settings.features, settings)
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
  const leading = parts.flatMap(({ blockRules = [] }) => blockRules.filter(({ leads }) => leads))
  return [{ blockRules: leading }, ofSpellings, ...parts, ofSite]
}

/** The plugins' parts, and after them those of the features in a `features` option. */
export function withFeatures(
  ofPlugins: readonly PluginParts[],
  features: readonly Feature[],
  settings: Settings,
): PluginParts[] {
  const parts = [...ofPlugins]
  for (const [name, feature] of new Map(features.map((each) => [each.name, each]))) {
    const own = feature.setup(feature.options, settings, definitionsOf(parts))
    checkParts(own, `${name}.setup()`)
    parts.push(
      own,
      ...(own.rules ?? []).map((each, index) => (each as MadeRule).partsNamed(`${name} rule ${index + 1}`)),
    )
  }
  return parts
}

function definitionsOf(parts: readonly PluginParts[]): Definitions {
  return {
    roles: Object.assign({}, ...parts.map(({ roles }) => roles)),
    directives: Object.assign({}, ...parts.map(({ directives }) => directives)),
  }
}
