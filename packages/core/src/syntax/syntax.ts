import { createSlugger, type HeadingReader } from '#slug'
import type { Directive } from '../define/directive.js'
import type { FeatureParts, SequenceSpec } from '../define/feature.js'
import type { Role } from '../define/role.js'
import type { IdSyntax, Settings, Spelling } from '../options/options.js'
import type { BlockRule, DirectiveCall, InlineReader, OpenBlock, Vocabulary } from './rules.js'

/** The escaped space of reStructuredText, which vanishes beside inline markup. */
export const JOINER = '\\ '

/** Names and rules: those of a feature, of one of its rules, or of the spellings. */
export interface Grammar extends Pick<FeatureParts, 'roles' | 'directives' | 'sequences'> {
  blockRules?: readonly BlockRule[]
  inlineRules?: readonly InlineReader[]
  /** Takes a block quote that the host has read, by the Markdown of its first line. */
  quote?(head: string): DirectiveCall | undefined
  /** Takes a fenced block of code that the host has read. */
  fence?(info: string, text: string): DirectiveCall | undefined
}

/**
 * What a pipeline has taken charge of, by having the plugin for it. With `headings`, their own ids are read and links
 * to ids are checked. With `roles` or `directives`, the option of that name counts and unknown names are reported.
 */
export type Duty = 'headings' | 'roles' | 'directives'

/** The names and rules in force for some settings. Pages with the same settings share one. */
export class Syntax implements Vocabulary {
  readonly roles: ReadonlyMap<string, Role>
  readonly directives: ReadonlyMap<string, Directive>
  readonly sequences: ReadonlyMap<string, SequenceSpec>
  readonly blockRules: readonly BlockRule[]
  /** Those of them that start at some characters, and those that take the lines of a paragraph. */
  readonly markedRules: readonly BlockRule[]
  readonly paragraphRules: readonly BlockRule[]
  /** The characters with which a block can start. */
  readonly blockStarts: string
  readonly inlineRules: readonly InlineReader[]
  /** The characters at which `readInline` can find something. */
  readonly inlineStarts: string
  /** For the code of each of those, the rules that start with it. */
  readonly inlineRulesByStart: (readonly InlineReader[])[] = []
  /** Whether a plugin gives headings their ids. */
  readonly ownsHeadings: boolean
  /** The ways in which a heading's own id is read. */
  readonly idSyntax: readonly IdSyntax[]
  /** How the style reads headings. */
  readonly headingReader: HeadingReader
  /** Added to the level of every heading. */
  readonly headingOffset: number
  readonly #quoteRules: readonly NonNullable<Grammar['quote']>[]
  readonly #fenceRules: readonly NonNullable<Grammar['fence']>[]

  constructor(
    grammars: readonly Grammar[],
    readonly settings: Settings,
    readonly duties: readonly Duty[],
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
    this.markedRules = this.blockRules.filter(({ starts }) => starts)
    this.paragraphRules = this.blockRules.filter(({ starts }) => !starts)
    this.blockStarts = startsOf(this.blockRules)
    this.#quoteRules = grammars.flatMap(({ quote }) => quote ?? [])
    this.#fenceRules = grammars.flatMap(({ fence }) => fence ?? [])
    this.inlineRules = grammars.flatMap(({ inlineRules = [] }) => inlineRules)
    this.inlineStarts = inlineStartsOf(this.inlineRules)
    for (const start of this.inlineStarts.split(''))
      this.inlineRulesByStart[start.charCodeAt(0)] = this.inlineRules.filter(({ starts }) =>
        starts.includes(start),
      )
    this.ownsHeadings = duties.includes('headings')
    this.idSyntax = this.ownsHeadings ? settings.idSyntax : []
    this.headingOffset = this.ownsHeadings ? settings.headingOffset : 0
    const { slugger, style } = settings
    this.headingReader = slugger?.reader ?? createSlugger({ style: slugger ? slugger.style : style }).reader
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

  /** The call that a block quote stands for. `headOf` gives its first line, if that starts a paragraph. */
  readQuote(headOf: () => string | undefined): DirectiveCall | undefined {
    const head = this.#quoteRules.length > 0 && headOf()
    return head ? this.#quoteRules.map((read) => read(head)).find(Boolean) : undefined
  }

  /** The call that a fenced block of code stands for. */
  readFence(info: string, text: string): DirectiveCall | undefined {
    return this.#fenceRules.map((read) => read(info, text)).find(Boolean)
  }

  /** Starts to read a block at `line`, which has no indent. */
  openBlock(
    line: string,
    interrupts: boolean,
    rules: readonly BlockRule[] = this.markedRules,
  ): OpenBlock | undefined {
    const first = line.charAt(0)
    for (const rule of rules) {
      if (rule.starts?.includes(first) === false || !rule.hint.test(line) || (interrupts && rule.standsAlone))
        continue
      const scanner = rule.open(line, this)
      if (scanner) return this.settings.streaming ? notingReach(scanner) : scanner
    }
    return undefined
  }
}

/** The same scanner, whose call says how far it reaches if nothing has closed it. */
function notingReach(scanner: OpenBlock): OpenBlock {
  return {
    ...scanner,
    finish(lines, closed) {
      const match = scanner.finish(lines, closed)
      if (match && !closed) match.call.reach = scanner.next ? lines.length : 0
      return match
    },
  }
}

/** The characters with which some rules' markup can start. */
function startsOf(rules: readonly { starts?: string }[]): string {
  return [...new Set(rules.map(({ starts }) => starts).join(''))].join('')
}

/** The characters with which some inline rules' markup can start. It may follow an escaped space. */
export function inlineStartsOf(rules: readonly InlineReader[]): string {
  return rules.length > 0 ? startsOf([...rules, { starts: JOINER.charAt(0) }]) : ''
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
