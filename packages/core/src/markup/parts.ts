import type { Definitions, Feature } from '../define/feature.js'
import { defineRole } from '../define/role.js'
import type { Rule } from '../define/rule.js'
import type { FeatureSteps } from '../define/steps.js'
import type { Settings, Spelling } from '../options/options.js'
import type { RowRule, Setup } from '../page/page.js'
import type { BlockRule, InlineReader } from '../syntax/rules.js'
import { colonDirective } from '../syntax/spellings/colon-directive.js'
import { mystDirective } from '../syntax/spellings/myst-directive.js'
import { bracketRole, mystRole, rstRole } from '../syntax/spellings/roles.js'
import { rstDirective } from '../syntax/spellings/rst-directive.js'
import { type Duty, type Grammar, Syntax } from '../syntax/syntax.js'
import { checkParts } from './checks.js'
import { FullContext } from './context.js'

/** What a feature, or one of its rules, comes down to. */
export interface Parts extends Grammar, FeatureSteps {
  row?: RowRule
}

/** What `rule` makes. */
export interface MadeRule extends Rule {
  /** What it adds to the syntax. Messages know it by `name`. */
  partsNamed(name: string): Parts
}

/** The rule of each spelling of directives. */
export const BLOCK_RULES: Record<Spelling, BlockRule> = {
  directive: colonDirective,
  rst: rstDirective,
  myst: mystDirective,
}
const INLINE_RULES: Record<Spelling, InlineReader> = { directive: bracketRole, rst: rstRole, myst: mystRole }

/** How pages are read and run with the parts of some features. Of two rules the first wins, and of two definitions the last. */
export function setupOf(parts: readonly Parts[], settings: Settings, duties: readonly Duty[]): Setup {
  const spellings = [...new Set(settings.syntax)]
  const ofSpellings: Grammar = {
    blockRules: spellings.map((spelling) => BLOCK_RULES[spelling]),
    inlineRules: parts.some(({ roles }) => roles) ? spellings.map((spelling) => INLINE_RULES[spelling]) : [],
  }
  // A site's own definitions need the plugin of their kind.
  const given = <Definition>(kind: Duty, table: Readonly<Record<string, Definition | false>>) =>
    duties.includes(kind)
      ? Object.entries(table).filter((entry): entry is [string, Definition] => entry[1] !== false)
      : []
  const ofSite: Grammar = {
    roles: Object.fromEntries(given('roles', settings.roles).map(([name, role]) => [name, defineRole(role)])),
    directives: Object.fromEntries(given('directives', settings.directives)),
  }
  const leading = parts.flatMap(({ blockRules = [] }) => blockRules.filter(({ leads }) => leads))
  return {
    syntax: new Syntax([{ blockRules: leading }, ofSpellings, ...parts, ofSite], settings, duties),
    rows: parts.flatMap(({ row }) => row ?? []),
    steps: {
      substitute: parts
        .flatMap(({ substitute }) => substitute ?? [])
        .map(
          (step) => (page, text, place, isMarkdown) => step(text, new FullContext(page, place), isMarkdown),
        ),
      identify: parts.flatMap(({ identify }) => identify ?? []),
      link: parts.flatMap(({ link }) => link ?? []).reverse(),
      find: parts.flatMap(({ find }) => find ?? []),
      finish: parts.flatMap(({ finish }) => finish ?? []),
    },
  }
}

/** Sets some features up in turn, and gives the parts of each and of its rules. */
export function partsOf(features: readonly Feature[], settings: Settings): Parts[] {
  const parts: Parts[] = []
  for (const feature of features) {
    const { name } = feature
    const own = feature.setup(feature.options, settings, definitionsOf(parts))
    checkParts(own, `${name}.setup()`)
    parts.push(
      own,
      ...(own.rules ?? []).map((each, index) => (each as MadeRule).partsNamed(`${name} rule ${index + 1}`)),
    )
  }
  return parts
}

function definitionsOf(parts: readonly Parts[]): Definitions {
  return {
    roles: Object.assign({}, ...parts.map(({ roles }) => roles)),
    directives: Object.assign({}, ...parts.map(({ directives }) => directives)),
  }
}
