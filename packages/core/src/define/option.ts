/** Turns an option's text into its value, or throws an error whose message says what is expected. */
export type OptionType<Value = unknown> = (text: string) => Value

/** The options of a role or directive, by name. */
export type OptionTypes = Readonly<Record<string, OptionType>>

/** The options that a page gave, as `run` gets them. `class` and `name` are always there to give. */
export type OptionValues<Types extends OptionTypes> = {
  readonly [Name in keyof Types]?: ReturnType<Types[Name]>
} & { readonly class?: string[]; readonly name?: string }

/** The ready-made option types. */
export interface OptionTypeTable {
  /** Present or absent: `:open:`, `{open}`. `true` and `false` may be spelled out. */
  flag: OptionType<boolean>
  string: OptionType<string>
  integer: OptionType<number>
  nonNegativeInteger: OptionType<number>
  // Without `& object`, TypeScript puts this call off, and `run` gets no types for its options.
  /** One of some words. */
  choice<const Word extends string>(...words: Word[]): OptionType<Word> & object
  /** Class names between spaces or commas. */
  classList: OptionType<string[]>
  /** A number with an optional CSS unit or `%`, without spaces. */
  length: OptionType<string>
  /** A path or address, which may be broken over lines. */
  path: OptionType<string>
}

function expect(what: string): never {
  throw new Error(`expected ${what}`)
}

/** The ready-made option types, for the `options` of a role or directive. */
export const option: OptionTypeTable = {
  flag: (text) =>
    /^(?:true|false|)$/i.test(text) ? !/false/i.test(text) : expect('no value, true or false'),
  string: (text) => text,
  integer: (text) => (/^[+-]?\d{1,15}$/.test(text) ? Number(text) : expect('a whole number')),
  nonNegativeInteger: (text) =>
    /^\+?\d{1,15}$/.test(text) ? Number(text) : expect('a whole number, 0 or more'),
  choice:
    (...words) =>
    (text) =>
      words.find((word) => word.toLowerCase() === text.toLowerCase()) ?? expect(`one of ${words.join(', ')}`),
  classList: (text) => {
    const names = text.split(/[\s,]+/).filter(Boolean)
    const valid = names.length > 0 && names.every((name) => /^[\p{L}\p{M}\p{N}_:/.-]+$/u.test(name))
    return valid ? names : expect('class names')
  },
  length: (text) =>
    /^(?:\d+(?:\.\d+)?|\.\d+) *(?:%|px|r?em|ex|ch|vw|vh|cm|mm|in|pt|pc)?$/.test(text)
      ? text.replaceAll(' ', '')
      : expect('a length, such as 200px, 12em or 50%'),
  path: (text) =>
    text
      .split('\n')
      .map((line) => line.trim())
      .join('') || expect('a path'),
}
