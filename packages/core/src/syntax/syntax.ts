import { createSlugger, type HeadingReader } from '#slug'
import type { Directive } from '../define/directive.js'
import type { FeatureParts, SequenceSpec } from '../define/feature.js'
import type { Role } from '../define/role.js'
import type { Settings, Spelling } from '../options/options.js'
import type { IdSyntax } from './heading-suffix.js'
import type { BlockRule, BlockScanner, InlineRule, Vocabulary } from './rules.js'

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
  readonly blockRules: readonly BlockRule[]
  /** The characters with which a block can start. */
  readonly blockStarts: string
  /** Whether a feature gives headings their ids. */
  readonly ownsHeadings: boolean
  /** The ways in which a heading's own id is read. */
  readonly idSyntax: readonly IdSyntax[]
  /** How the style reads headings. */
  readonly headingReader: HeadingReader
  /** Added to the level of every heading. */
  readonly headingOffset: number

  // The rest stay empty unless a plugin has roles or directives: see `addMarkup`.
  roles: ReadonlyMap<string, Role> = new Map()
  directives: ReadonlyMap<string, Directive> = new Map()
  sequences: ReadonlyMap<string, SequenceSpec> = new Map()
  inlineRules: readonly InlineRule[] = []
  /** The characters at which `readInline` can find something. */
  inlineStarts = ''
  /** For the code of each of those, the rules that start with it. */
  readonly inlineRulesByStart: (readonly InlineRule[])[] = []

  constructor(
    readonly grammars: readonly Grammar[],
    readonly settings: Settings,
  ) {
    this.blockRules = [...new Set(grammars.flatMap(({ blockRules = [] }) => blockRules))]
    this.blockStarts = startsOf(this.blockRules)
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

  /** A role of the site. As in docutils, case does not matter. */
  role(name: string): Role | undefined {
    return this.roles.get(name.toLowerCase())
  }

  /** A directive of the site. As in docutils, case does not matter. */
  directive(name: string): Directive | undefined {
    return this.directives.get(name.toLowerCase())
  }

  /** A marker of some feature. */
  marker(name: string): object | undefined {
    return this.grammars.find(({ markers }) => markers?.[name])?.markers?.[name]
  }

  /** Whether a name is that of a directive or a marker. */
  hasBlock(name: string): boolean {
    return Boolean(this.directive(name) ?? (this.settings.directives[name] !== false && this.marker(name)))
  }

  /** Starts to read a block at `line`, which has no indent. */
  openBlock(
    line: string,
    interrupts: boolean,
    rules: readonly BlockRule[] = this.blockRules,
  ): BlockScanner | undefined {
    const first = line.charAt(0)
    for (const rule of rules) {
      if (!rule.starts.includes(first) || !rule.hint.test(line) || (interrupts && rule.standsAlone)) continue
      const scanner = rule.open(line, this)
      if (scanner) return scanner
    }
    return undefined
  }
}

/** The characters with which some rules' markup can start. */
export function startsOf(rules: readonly { starts: string }[]): string {
  return [...new Set(rules.map(({ starts }) => starts).join(''))].join('')
}
