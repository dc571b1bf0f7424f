import { didYouMean, nearest } from '#core'
import * as features from '#features'
import { madeFrom } from '../cache/keys.js'

const byName = new Map<string, (options?: never) => unknown>(Object.entries(features))

/** JSON has no functions, so there a feature is its name, or its name and its options in a list. */
export function featureFrom(written: unknown): unknown {
  const [name, options] = Array.isArray(written) ? written : [written]
  if (typeof name !== 'string') return written
  const make = byName.get(name)
  if (make) return madeFrom(written, make(options as never))
  const names = [...byName.keys()]
  throw new TypeError(
    `unknown feature "${name}".${didYouMean(nearest(name, names))} Valid: ${names.join(', ')}`,
  )
}
