// Lets the cache learn what a piece of work has asked of the disk. All work is synchronous, so one listener will do.

/** Hears of a file's bytes or real path, which is `undefined` if there is none. */
export type Listener = (
  question: 'bytes' | 'realPath',
  path: string,
  answer: Uint8Array | string | undefined,
) => void

let listener: Listener | undefined

/** Does some work, and tells `listen` what it reads. */
export function observing<Result>(listen: Listener, work: () => Result): Result {
  const outer = listener
  listener = listen
  try {
    return work()
  } finally {
    listener = outer
  }
}

/** Tells the listener of the moment, if there is one. */
export const observe: Listener = (question, path, answer) => listener?.(question, path, answer)
