/** Whether something that is on `count` of a site's pages must come from its layout, wherever in them it stands. */
export function isEverywhere(count: number, total: number): boolean {
  return count >= 3 && count > total / 2
}
