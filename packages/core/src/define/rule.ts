import type { Content } from '../nodes/content.js'
import type { Node, Output } from '../nodes/nodes.js'
import type { BlockReader, InlineReader } from '../syntax/rules.js'
import type { RunContext } from './contexts.js'
import type { OptionTypes, OptionValues } from './option.js'

/** Markup of a feature's own, ready for its `rules`. */
export interface Rule {
  readonly kind: 'rule'
}

/** Markup of a feature's own that a regular expression finds. */
export interface PatternRule {
  /** The characters with which it can start. None may be a letter, a digit or white space. */
  starts: string
  /** Fits the markup from its first character. */
  pattern: RegExp
  /** Gets what the pattern and each of its groups have matched, and returns what the markup shows. */
  run(match: readonly [string, ...string[]], context: RunContext): Output
}

/** A block quote of a feature's own, which is known by its first line. */
export interface QuoteRule {
  /** Fits all of the first line, without the `>`. */
  pattern: RegExp
  /** Gets what the pattern and its groups have matched and the rest of the quote, and returns what stands in its place. */
  run(input: { match: readonly [string, ...string[]]; body: Content }, context: RunContext): Output
}

/** A fenced block of code that a feature shows in its own way. */
export interface FenceRule {
  /** The first word after the fence, such as `mermaid`. Case does not matter. */
  language: string
  /** Gets the block's text and what follows the language, and returns what stands in its place. */
  run(input: { text: string; meta: string }, context: RunContext): Output
}

/** A MyST fence whose name no directive has. */
export interface UnknownDirective {
  name: string
  argument: string
  options: Readonly<Record<string, string>>
  body: string
  /** The line on which the body starts. */
  bodyLine: number
}

/** One of some directives in a row: its options, and what its `run` gave. One that failed has no options. */
export interface Gathered {
  options: OptionValues<OptionTypes>
  output: Node[]
}

/** The kinds of markup that a feature can add beside roles and directives. */
export interface RuleTable {
  /** Markup that takes a whole line. */
  line(spec: PatternRule): Rule
  /** Markup within a line. */
  mark(spec: PatternRule): Rule
  /** A block quote with a first line of its own, such as `> [!NOTE]`. */
  quote(spec: QuoteRule): Rule
  /** A fenced block of code in some language. */
  fence(spec: FenceRule): Rule
  /** Markup of one or more lines that code reads, as a call of a directive. */
  block(reader: BlockReader): Rule
  /** Markup within a line that code reads, as a call of a role. */
  inline(reader: InlineReader): Rule
  /** Makes the Markdown body of the directive `opener` all that stands between it and the directive `closer`. */
  between(opener: string, closer: string): Rule
  /**
   * Has `gather` show the directives of some names together where no other block stands between them, as tabs are.
   * One that stands alone is a row too.
   */
  row(names: readonly string[], gather: (row: readonly Gathered[], context: RunContext) => Output): Rule
  /** Shows a MyST fence whose name no directive has, in place of a block of code. Its message is given all the same. */
  unknownDirective(show: (input: UnknownDirective, context: RunContext) => Output): Rule
}
