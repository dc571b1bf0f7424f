// Timing and printing, for all the benchmarks.

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/** The milliseconds that `work` takes. */
export function time(work) {
  const start = performance.now()
  work()
  return performance.now() - start
}

/** The median time of each contender. They run in turn, and each round starts with the next one. */
export function medians(contenders, seconds) {
  const entries = Object.entries(contenders)
  const runFor = (milliseconds) => {
    const times = entries.map(() => [])
    const end = performance.now() + milliseconds
    for (let round = 0; round < 5 || performance.now() < end; round++) {
      for (let turn = 0; turn < entries.length; turn++) {
        const index = (round + turn) % entries.length
        times[index].push(time(entries[index][1]))
      }
    }
    return times
  }
  runFor(seconds * 250)
  const times = runFor(seconds * 1000)
  return Object.fromEntries(entries.map(([name], index) => [name, median(times[index])]))
}

const ROUNDS = 30

let seed = 1

/** The numbers below `count` in a random order, which is the same in every run. */
function shuffled(count) {
  const order = []
  for (let next = 0; next < count; next++) {
    seed = (seed * 48271) % 2147483647
    order.splice(seed % (next + 1), 0, next)
  }
  return order
}

/**
 * The time that each contender takes for all the inputs. They take turns on each input, and each one's best
 * time for it counts, so that a pause of the machine or of the garbage collector falls on none of them.
 * `prepare` makes what a contender is given of an input, and is not timed.
 */
export function bestTimes(contenders, inputs, prepare = (input) => input) {
  const entries = Object.entries(contenders)
  const best = entries.map(() => inputs.map(() => Number.POSITIVE_INFINITY))
  for (let round = 0; round < ROUNDS; round++) {
    inputs.forEach((input, at) => {
      // Each leaves the processor's caches warm or cold for the next, so none may always follow the same one.
      for (const index of shuffled(entries.length)) {
        const work = entries[index][1]
        const given = prepare(input)
        const took = time(() => work(given))
        best[index][at] = Math.min(best[index][at], took)
      }
    })
  }
  return Object.fromEntries(entries.map(([name], index) => [name, best[index].reduce((a, b) => a + b)]))
}

/** Prints rows as a table whose first row is its head. */
export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)))
  console.log(`\n${title}`)
  for (const row of rows)
    console.log(
      `  ${row
        .map((cell, column) => String(cell).padEnd(widths[column]))
        .join('  ')
        .trimEnd()}`,
    )
}
