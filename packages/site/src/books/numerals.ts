const ROMAN = {
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
}

/** A chapter's number in one of sphinx-external-toc's styles, such as `alphaupper` or `romanlower`. */
export function numeral(count: number, style: string): string {
  const upper = style.startsWith('alpha')
    ? letters(count)
    : style.startsWith('roman')
      ? roman(count)
      : `${count}`
  return style.endsWith('lower') ? upper.toLowerCase() : upper
}

/** After Z comes AA. */
function letters(count: number): string {
  return count > 0 ? letters(Math.floor((count - 1) / 26)) + String.fromCharCode(65 + ((count - 1) % 26)) : ''
}

function roman(count: number): string {
  const [sign, value] = Object.entries(ROMAN).find(([, each]) => each <= count) ?? []
  return value ? sign + roman(count - value) : ''
}
