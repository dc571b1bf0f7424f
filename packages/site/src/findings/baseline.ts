import { dirname, resolve } from 'node:path'
import { isRecord, type Message } from '#core'
import { readJson } from '../files/read.js'
import { InputError } from '../input-error.js'
import { fingerprintsOf, identityOf } from './fingerprint.js'

/** A finding as `check --format json` prints it. */
interface Known extends Pick<Message, 'code' | 'message'> {
  file: string
  fingerprint?: unknown
}

/** The findings of an earlier check. */
export class Baseline {
  private readonly known: readonly Known[]

  constructor(private readonly file: string) {
    const known = readJson(file)
    if (!Array.isArray(known) || !known.every(isKnown))
      throw new InputError(`${file} is no baseline. Write one with "markmoor check --format json".`)
    this.known = known
  }

  /** The findings that are not known. Each known one answers for one. Fingerprints count from `top`. */
  newAmong(messages: readonly Message[], top: string): Message[] {
    const counts = new Map<string, number>()
    const add = (key: string, count: number) => counts.set(key, (counts.get(key) ?? 0) + count)
    const startOf = (fingerprint: string, parts: number) => fingerprint.split('.', parts).join('.')
    for (const { fingerprint, file, ...said } of this.known) {
      if (typeof fingerprint === 'string')
        for (const key of [fingerprint, startOf(fingerprint, 2)]) add(key, 1)
      else add(identityOf({ ...said, file: resolve(dirname(this.file), file) }, top), 1)
    }

    const fingerprints = fingerprintsOf(messages, top)
    const old = new Set<number>()
    // Those whose line is unchanged go first, so that of two equal findings the new one is left.
    for (const parts of [3, 2, 1]) {
      for (const [index, fingerprint] of fingerprints.entries()) {
        const key = startOf(fingerprint, parts)
        if (old.has(index) || !counts.get(key)) continue
        old.add(index)
        add(key, -1)
        if (parts === 3) add(startOf(key, 2), -1)
      }
    }
    return messages.filter((_, index) => !old.has(index))
  }
}

function isKnown(value: unknown): value is Known {
  return isRecord(value) && ['file', 'code', 'message'].every((key) => typeof value[key] === 'string')
}
