/** How many items at the start of a sorted list pass a test, found by halving. */
export function countWhile<Item>(sorted: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1
    if (test(sorted[middle] as Item)) low = middle + 1
    else high = middle
  }
  return low
}
