import type { Directive, DirectiveHead } from '../define/directive.js'
import type { Role, RoleInput } from '../define/role.js'
import type { Settings, Spelling } from '../options/options.js'
import type { InlineText } from './inline-text.js'
import { withoutTrailingBlanks } from './lines.js'

/** An option as written. `line` counts from the markup's first line, which is 0. */
export interface WrittenOption {
  name: string
  value: string
  line: number
}

/** A fault that was found while reading. */
export interface ReadFault {
  code: string
  message: string
}

/** A directive as written, whatever its spelling. Plain data, so that a syntax tree can hold it. */
export interface DirectiveCall {
  name: string
  spelling: DirectiveHead['spelling']
  argument: string
  options: WrittenOption[]
  /** A body that is not Markdown. */
  text: string
  /** The line on which `text` starts. */
  textLine: number
  /** All of the markup or, where the host parses the body, what precedes the body less the fence. */
  source: string
  /** Where the host parses the body: the fence's character, or a space for an indented body. */
  fence?: string
  /** Where the body stands between two directives, those two as written. */
  gate?: { opener: string; closer: string }
  /** While streaming, for markup that nothing has closed: the last line, counted from its first, that it could take. */
  reach?: number
  fault?: ReadFault
}

/** A line of a Markdown body: its number within the markup, and how many characters precede the body. */
export interface BodyLine {
  line: number
  from: number
}

/** A directive that a block rule has read. */
export interface BlockMatch {
  call: DirectiveCall
  /** How many lines it takes. */
  length: number
  /** The lines for the host to parse, with none left out between them. */
  body: BodyLine[]
}

/** Reads one block a line at a time, as micromark must. Lines come without the first line's indent. */
export interface BlockScanner<Result = BlockMatch> {
  /** Judges the next line. A scanner of a single line has no `next`. */
  next?(line: string): 'inside' | 'closes' | 'outside'
  /** Whether a line that lacks the markers or indent of the quote or list item around the block goes to `next` too. */
  takesLazy?(line: string): boolean
  /** Whether the first line belongs to the paragraph above it, of which this gets the end. */
  belongsTo?(paragraph: string): boolean
  /** Gets the first line and all that were inside or closed. It returns nothing to leave them to the host. */
  finish(lines: string[], closed: boolean): Result | undefined
}

/** A block that a rule has started to read. */
export interface OpenBlock extends BlockScanner {
  /** Whether `finish` may still turn the block down. */
  tentative?: boolean
}

/** The directive that some markup calls. A reader gives its body as `text`. */
export type BlockCall = Pick<DirectiveCall, 'name' | 'spelling'> &
  Partial<Pick<DirectiveCall, 'argument' | 'options' | 'text' | 'textLine' | 'fault'>>

/** The names and settings in force, as a rule sees them. */
export interface Vocabulary {
  readonly settings: Settings
  /** Whether a spelling is on. */
  reads(spelling: Spelling): boolean
  /** A role of the site. As in docutils, case does not matter. */
  role(name: string): Role | undefined
  /** A directive of the site. As in docutils, case does not matter. */
  directive(name: string): Directive | undefined
}

/** Reads a kind of block markup, for `rule.block`. */
export interface BlockReader {
  /** The characters that it can start with. Without them, it is asked about the lines that would be a paragraph's. */
  starts?: string
  /** Fits the first line of every such block, so that other lines and pages need not try the rule. */
  hint: RegExp
  /** Whether the block ends where its indent does. */
  indented?: boolean
  /** Whether it may not interrupt a paragraph. */
  standsAlone?: boolean
  /** While streaming, gets the unfinished last line, and returns the index from which it should wait for more, or -1. */
  holdsBack?(line: string, syntax: Vocabulary): number
  /** Gets a line without its indent, and returns a scanner if the markup may start there. */
  open(line: string, syntax: Vocabulary): BlockScanner<BlockCall> | undefined
}

/** A kind of block markup, as the adapters call it. Only a spelling of directives has Markdown bodies. */
export interface BlockRule extends Omit<BlockReader, 'open'> {
  /** Whether it is tried before the spellings of directives. */
  leads?: boolean
  open(line: string, syntax: Vocabulary): OpenBlock | undefined
}

/** A role as written, whatever its spelling. Plain data, so that a syntax tree can hold it. */
export interface RoleCall {
  name: string
  spelling: RoleInput['spelling']
  text: string
  options: WrittenOption[]
  /** All of the markup. */
  source: string
  /** Where in `source` the text starts, when brackets hold it. */
  labelStart?: number
  /** Whether a letter or digit stands right before it, which makes an unknown name likely to be prose. */
  inWord?: boolean
  fault?: ReadFault
}

/** Reads a kind of markup within a line, for `rule.inline`. */
export interface InlineReader {
  /** The characters that it can start with. */
  starts: string
  /** Whether an ASCII letter always follows that character. */
  beforeLetter?: true
  /** Fits every text that has this markup, so that other texts need not try the rule. */
  hint: RegExp
  /** Returns the call of a role, if the markup stands at `start`. */
  read(text: InlineText, start: number, syntax: Vocabulary): RoleCall | undefined
}

/** The scanner of markup that takes one line. */
export function singleLine(call: BlockCall): BlockScanner<BlockCall> {
  return { finish: () => call }
}

/** The rule behind a reader. */
export function blockRuleOf(reader: BlockReader): BlockRule {
  return {
    ...reader,
    open(line, syntax) {
      const scanner = reader.open(line, syntax)
      if (!scanner) return undefined
      return {
        ...scanner,
        tentative: true,
        finish(scanned, closed) {
          const lines = reader.indented ? withoutTrailingBlanks(scanned) : scanned
          const call = scanner.finish(lines, closed)
          return call && bodiless(call, lines)
        },
      }
    },
  }
}

/** The match of a directive that has no Markdown body. */
export function bodiless(call: BlockCall, lines: readonly string[]): BlockMatch {
  const source = lines.join('\n').trimEnd()
  return {
    call: { argument: '', options: [], text: '', textLine: 0, ...call, source },
    length: lines.length,
    body: [],
  }
}
