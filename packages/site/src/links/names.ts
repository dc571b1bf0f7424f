// What is left of a path, whichever generator has made a URL of it.

/** The names of a path, without extension, index, letter case, punctuation and the numbers that order files. */
export function plainNames(path: string): string[] {
  return path
    .replace(/\.(?:html?|mdx?|markdown)\/?$/i, '')
    .replace(/(?:^|\/)(?:_?index|readme)$/i, '')
    .split('/')
    .map((name) => name.toLowerCase().replace(/^\d+[-_ ]+(?=\D)|[^\p{L}\p{N}]/gu, ''))
    .filter(Boolean)
}

/** The last of `plainNames`, or `''`. */
export function lastName(path: string): string {
  return plainNames(path).at(-1) ?? ''
}
