/** Finds what github-slugger drops: all that is no letter, mark, digit, space or hyphen, or is outside some runs. */
export function outsideRuns(runs: string): RegExp {
  let edge = 0
  const ranges = runs.split(/(?<=[a-z])/).map((letters, index) => {
    edge += [...letters].reduce((sum, letter) => sum * 26 + Number.parseInt(letter, 36) - 10, 0)
    return index % 2 ? `-\\u{${(edge - 1).toString(16)}}` : `\\u{${edge.toString(16)}}`
  })
  return new RegExp(`[^\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc} -]|[^${ranges.join('')} -]`, 'gu')
}
