import { createSlugger, type HeadingReader } from '#slug'
import type { IdSyntax, Spelling } from '../config/options.js'
import type { Settings } from '../config/settings.js'
import type { Directive } from '../define/directive.js'
import { defineRole, type Role } from '../define/role.js'
import type { ConditionalRole, Feature } from '../feature.js'
import { colonDirective } from './colon-directive.js'
import type { InlineText } from './inline-text.js'
import { mystLabel, rstTarget } from './labels.js'
import { mystDirective } from './myst-directive.js'
import { bracketRole, mystRole, rstRole } from './roles.js'
import { rstDirective } from './rst-directive.js'
import type { BlockRule, BlockScanner, InlineRule, RoleCall } from './rules.js'

const BLOCK_RULES: Record<Spelling, BlockRule[]> = {
  directive: [colonDirective],
  rst: [rstDirective, rstTarget],
  myst: [mystDirective, mystLabel],
}
const INLINE_RULES: Record<Spelling, InlineRule> = { directive: bracketRole, rst: rstRole, myst: mystRole }

const NO_RULES: readonly InlineRule[] = []

/** The escaped space of reStructuredText, which vanishes beside inline markup. */
const JOINER = '\\ '

/** The names and rules in force for some settings. Pages with the same settings share one. */
export class Syntax {
  readonly roles: ReadonlyMap<string, Role | ConditionalRole>
  readonly directives: ReadonlyMap<string, Directive>
  readonly blockRules: readonly BlockRule[]
  readonly inlineRules: readonly InlineRule[]
  /** The code units with which a block can start. */
  readonly blockStarts: ReadonlySet<number>
  /** The code units at which `readInline` can find something. */
  readonly inlineStarts: ReadonlySet<number>
  /** The ways in which a heading's own id is read. */
  readonly idSyntax: readonly IdSyntax[]
  /** How the style reads headings. */
  readonly headingReader: HeadingReader
  /** Added to the level of every heading. */
  readonly headingOffset: number
  private readonly inlineRulesByStart = new Map<number, InlineRule[]>()

  constructor(
    readonly features: readonly Feature[],
    readonly settings: Settings,
  ) {
    const siteRoles = Object.entries(this.reportsUnknown('roles') ? settings.roles : removals(settings.roles))
    const siteDirectives = this.reportsUnknown('directives')
      ? settings.directives
      : removals(settings.directives)
    this.roles = byName([
      ...features.flatMap((feature) => Object.entries(feature.roles ?? {})),
      ...siteRoles.map(([name, role]) => [name, role && defineRole(role)] as const),
    ])
    this.directives = byName([
      ...features.flatMap((feature) => Object.entries(feature.directives ?? {})),
      ...Object.entries(siteDirectives),
    ])
    const spellings = [...new Set(settings.syntax)]
    this.blockRules = [
      ...spellings.flatMap((spelling) => BLOCK_RULES[spelling]),
      ...features.flatMap((feature) => feature.blockRules?.(settings) ?? []),
    ]
    this.inlineRules = [
      ...(this.roles.size > 0 ? spellings.map((spelling) => INLINE_RULES[spelling]) : []),
      ...features.flatMap((feature) => feature.inlineRules?.(settings) ?? []),
    ]
    this.blockStarts = startCodes(this.blockRules)
    this.inlineStarts = inlineStartCodes(this.inlineRules)
    for (const code of this.inlineStarts) {
      const start = String.fromCharCode(code)
      this.inlineRulesByStart.set(
        code,
        this.inlineRules.filter(({ starts }) => starts.includes(start)),
      )
    }
    const ownsHeadings = features.some((feature) => feature.ownsHeadings)
    this.idSyntax = ownsHeadings ? settings.idSyntax : []
    const { slugger, style } = settings
    this.headingReader = slugger?.reader ?? createSlugger({ style: slugger ? slugger.style : style }).reader
    this.headingOffset = ownsHeadings ? settings.headingOffset : 0
  }

  /** Whether a spelling is on. */
  reads(spelling: Spelling): boolean {
    return this.settings.syntax.includes(spelling)
  }

  /** Whether the plugin that owns a kind of markup is on. */
  reportsUnknown(kind: Feature['reportsUnknown']): boolean {
    return this.features.some((feature) => feature.reportsUnknown === kind)
  }

  /** A role of the site. As in docutils, case does not matter. */
  role(name: string): Role | ConditionalRole | undefined {
    return this.roles.get(name.toLowerCase())
  }

  /** A directive of the site. As in docutils, case does not matter. */
  directive(name: string): Directive | undefined {
    return this.directives.get(name.toLowerCase())
  }

  /** Starts to read a block at `line`, which has no indent. */
  openBlock(
    line: string,
    interrupts: boolean,
    rules: readonly BlockRule[] = this.blockRules,
  ): BlockScanner | undefined {
    const first = line.charAt(0)
    for (const rule of rules) {
      if (!rule.starts.includes(first) || (interrupts && rule.standsAlone)) continue
      const scanner = rule.open(line, this)
      if (scanner) return scanner
    }
    return undefined
  }

  /** Reads inline markup at `start`, with the escaped spaces beside it. The name may be unknown. */
  readInline(text: InlineText, start: number): RoleCall | undefined {
    const before = text.value.startsWith(JOINER, start) ? JOINER : ''
    const at = start + before.length
    for (const rule of this.inlineRulesByStart.get(text.value.charCodeAt(at)) ?? NO_RULES) {
      const call = rule.read(text, at, this)
      if (!call) continue
      const after = text.value.startsWith(JOINER, at + call.source.length) ? JOINER : ''
      call.source = before + call.source + after
      if (call.labelStart !== undefined) call.labelStart += before.length
      return call
    }
    return undefined
  }
}

/** The code units with which some rules' markup can start. */
function startCodes(rules: readonly { starts: string }[]): Set<number> {
  return new Set(rules.flatMap(({ starts }) => starts.split('').map((start) => start.charCodeAt(0))))
}

/** The same for inline rules, whose markup may follow an escaped space. */
export function inlineStartCodes(rules: readonly InlineRule[]): Set<number> {
  return startCodes(rules.length > 0 ? [...rules, { starts: JOINER.charAt(0) }] : [])
}

function removals(table: Readonly<Record<string, unknown>>): Record<string, false> {
  return Object.fromEntries(
    Object.keys(table).flatMap((name) => (table[name] === false ? [[name, false]] : [])),
  )
}

function byName<Definition extends { aliases?: readonly string[] }>(
  entries: (readonly [string, Definition | false])[],
): Map<string, Definition> {
  const definitions = new Map<string, Definition>()
  for (const [name, definition] of entries) {
    if (!definition) definitions.delete(name.toLowerCase())
    else
      for (const each of [name, ...(definition.aliases ?? [])])
        definitions.set(each.toLowerCase(), definition)
  }
  return definitions
}
