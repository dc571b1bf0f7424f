import type { Context } from '#core'

/** Reads docutils' `unicode`: character codes and other words, joined, up to a `.. ` comment. */
export function decodeCharacters(argument: string, context: Context): string {
  const [codes = ''] = argument.split(/(?:^|\s)\.\. /, 1)
  return codes
    .split(/\s+/)
    .map((word) => {
      const hexadecimal = /^(?:(?:0x|\\?x|U\+|\\?u)([\da-f]+)|&#x([\da-f]+);)$/i
      const [, prefixed, hex = prefixed] = hexadecimal.exec(word) ?? []
      if (hex === undefined && !/^\d+$/.test(word)) return word
      const code = hex === undefined ? Number(word) : Number.parseInt(hex, 16)
      const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
      if (!isCharacter) context.fail('invalid-argument', `"${word}" is the code of no character.`)
      return String.fromCodePoint(code)
    })
    .join('')
}
