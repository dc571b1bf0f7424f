import { createSlugger, type HeadingReader } from '#slug'
import type { Directive } from '../define/directive.js'
import type { FeatureParts, SequenceSpec } from '../define/feature.js'
import type { Role } from '../define/role.js'
import type { Sequence } from '../nodes/nodes.js'
import type { Settings, Spelling } from '../options/options.js'
import type { IdSyntax } from './heading-suffix.js'
import type { InlineText } from './inline-text.js'
import type { BlockRule, BlockScanner, InlineRule, RoleCall, Vocabulary } from './rules.js'

const NO_RULES: readonly InlineRule[] = []

/** The escaped space of reStructuredText, which vanishes beside inline markup. */
const JOINER = '\\ '

/** What one feature adds to the syntax. */
export interface Grammar extends Pick<FeatureParts, 'roles' | 'directives' | 'sequences'> {
  markers?: Readonly<Record<string, object>>
  blockRules?: readonly BlockRule[]
  inlineRules?: readonly InlineRule[]
  /** The kind of markup whose unknown names are reported while this feature is on. */
  reportsUnknown?: 'roles' | 'directives'
  /** For the feature that gives headings their ids: how their own are written, and what is added to their levels. */
  headings?: { idSyntax: readonly IdSyntax[]; headingOffset: number }
}

/** The names and rules in force for some settings. Pages with the same settings share one. */
export class Syntax implements Vocabulary {
  readonly roles: ReadonlyMap<string, Role>
  readonly directives: ReadonlyMap<string, Directive>
  readonly blockRules: readonly BlockRule[]
  readonly inlineRules: readonly InlineRule[]
  /** The code units with which a block can start. */
  readonly blockStarts: ReadonlySet<number>
  /** The code units at which `readInline` can find something. */
  readonly inlineStarts: ReadonlySet<number>
  readonly sequences: ReadonlyMap<string, SequenceSpec>
  /** Whether a feature gives headings their ids. */
  readonly ownsHeadings: boolean
  /** The ways in which a heading's own id is read. */
  readonly idSyntax: readonly IdSyntax[]
  /** How the style reads headings. */
  readonly headingReader: HeadingReader
  /** Added to the level of every heading. */
  readonly headingOffset: number
  private readonly inlineRulesByStart = new Map<number, InlineRule[]>()

  constructor(
    private readonly grammars: readonly Grammar[],
    readonly settings: Settings,
  ) {
    this.roles = byName(
      grammars.flatMap(({ roles = {} }) => Object.entries(roles)),
      settings.roles,
    )
    this.directives = byName(
      grammars.flatMap(({ directives = {} }) => Object.entries(directives)),
      settings.directives,
    )
    this.sequences = new Map(grammars.flatMap(({ sequences = {} }) => Object.entries(sequences)))
    this.blockRules = [...new Set(grammars.flatMap(({ blockRules = [] }) => blockRules))]
    this.inlineRules = grammars.flatMap(({ inlineRules = [] }) => inlineRules)
    this.blockStarts = startCodes(this.blockRules)
    this.inlineStarts = inlineStartCodes(this.inlineRules)
    for (const code of this.inlineStarts) {
      const start = String.fromCharCode(code)
      this.inlineRulesByStart.set(
        code,
        this.inlineRules.filter(({ starts }) => starts.includes(start)),
      )
    }
    const headings = grammars.find((each) => each.headings)?.headings
    this.ownsHeadings = headings !== undefined
    this.idSyntax = headings?.idSyntax ?? []
    const { slugger, style } = settings
    this.headingReader = slugger?.reader ?? createSlugger({ style: slugger ? slugger.style : style }).reader
    this.headingOffset = headings?.headingOffset ?? 0
  }

  /** Whether a spelling is on. */
  reads(spelling: Spelling): boolean {
    return this.settings.syntax.includes(spelling)
  }

  /** Whether the plugin that owns a kind of markup is on. */
  reportsUnknown(kind: Grammar['reportsUnknown']): boolean {
    return this.grammars.some((each) => each.reportsUnknown === kind)
  }

  /** A role of the site. As in docutils, case does not matter. */
  role(name: string): Role | undefined {
    return this.roles.get(name.toLowerCase())
  }

  /** A directive of the site. As in docutils, case does not matter. */
  directive(name: string): Directive | undefined {
    return this.directives.get(name.toLowerCase())
  }

  /** Whether a name is that of a directive or a marker. */
  hasBlock(name: string): boolean {
    const isMarker = () => this.grammars.some(({ markers }) => markers?.[name])
    return this.directives.has(name.toLowerCase()) || (this.settings.directives[name] !== false && isMarker())
  }

  /** Whether the names of a kind of target are apart from labels. */
  hasOwnNames(sequence: Sequence | undefined): boolean {
    return Boolean(this.sequences.get(sequence ?? '')?.ownNames)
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

/** Definitions under their names and aliases. The last of a name wins, and the site removes one with `false`. */
function byName<Definition extends { aliases?: readonly string[] }>(
  entries: readonly [string, Definition][],
  ofSite: object,
): Map<string, Definition> {
  const definitions = new Map<string, Definition>()
  for (const [name, definition] of entries)
    for (const each of [name, ...(definition.aliases ?? [])]) definitions.set(each.toLowerCase(), definition)
  for (const [name, definition] of Object.entries(ofSite))
    if (definition === false) definitions.delete(name.toLowerCase())
  return definitions
}
