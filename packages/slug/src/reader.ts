/** A piece of a heading, by what the styles treat differently. */
export interface HeadingPart {
  kind: 'text' | 'code' | 'math' | 'image' | 'html' | 'emoji' | 'footnote' | 'break'
  /** The text; for an image its alt text, for an emoji its shortcode, for a footnote its label. */
  value: string
  /** The character that an emoji shows. */
  shown?: string
}

/** A heading as a Markdown parser has read it, without the id or attributes at its end. */
export interface Heading {
  readonly parts: readonly HeadingPart[]
  /** The title's Markdown. */
  readonly source: string
  /** Decodes HTML's character references. */
  decode(text: string): string
}

/** An entry of a heading's braces. `#a` is `['id', 'a']`, and `.a` is `['class', 'a']`. */
export type HeadingAttribute = [name: string, value: string]

/** How a style's tool reads the headings of a page. */
export interface HeadingReader {
  /** The text from which a heading's id is made. */
  read(heading: Heading): string
  /**
   * The attributes in the braces that end a heading, or `undefined` where the braces are words. `inside` is
   * what they hold, and `isApart` says whether a space stands before them.
   */
  attributes?(inside: string, isApart: boolean): HeadingAttribute[] | undefined
  /**
   * For a tool that gives ids to labels, footnote references and headings alike, in page order: what stands
   * before the number in the id of one that has no name.
   */
  unnamed?(kind: 'target' | 'footnote-reference'): string
  /** For such a tool: whether a footnote's text takes its id where it is written, and not after all else. */
  readonly footnotesInPlace?: boolean
}

/** What a tool takes from each kind of part. A kind that is left out gives nothing. */
export type PartReaders = { readonly [Kind in HeadingPart['kind']]?: (part: HeadingPart) => string }

/** Takes a part's value. */
export const asIs = ({ value }: HeadingPart): string => value

/** The words of a heading, for a tool that has no emoji, or puts them in after it has made the ids. */
export const words: PartReaders = {
  text: asIs,
  code: asIs,
  math: asIs,
  emoji: ({ value }) => `:${value}:`,
  break: () => '\n',
}

/** Reads a heading part by part. Nothing is trimmed here: the styles whose tools trim do so in `slug`. */
export const byParts =
  (readers: PartReaders): HeadingReader['read'] =>
  ({ parts }) => {
    let text = ''
    for (const part of parts) text += readers[part.kind]?.(part) ?? ''
    return text
  }

/** Reads a heading's words, and nothing of its images, tags and footnotes. */
export const readWords: HeadingReader['read'] = byParts(words)

/** Reads a heading's Markdown, with its links' addresses and its tags. */
export const readSource: HeadingReader['read'] = ({ source }) => source

const ENTRY = /([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S*)))?/g

/** Splits `#a .b c="d" e`. A bare word such as `e` is what `bare` makes of it, and if that is nothing, so is the list. */
export function splitAttributes(
  inside: string,
  bare: (word: string) => HeadingAttribute | undefined,
): HeadingAttribute[] | undefined {
  const attributes: HeadingAttribute[] = []
  for (const [, name = '', doubleQuoted, singleQuoted, unquoted] of inside.matchAll(ENTRY)) {
    const value = doubleQuoted ?? singleQuoted ?? unquoted
    if (value !== undefined) attributes.push([name, value])
    else if (/^[#.]./.test(name)) attributes.push([name[0] === '#' ? 'id' : 'class', name.slice(1)])
    else {
      const attribute = bare(name)
      if (!attribute) return undefined
      attributes.push(attribute)
    }
  }
  return attributes
}
