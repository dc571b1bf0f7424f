import * as fs from 'node:fs'
import { dirname, join } from 'node:path'

/** Gives a file new bytes in one step, so that a failure leaves the old ones whole. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const file = fs.realpathSync(path)
  // A rename would succeed on a file that is read-only.
  fs.accessSync(file, fs.constants.W_OK)
  const { mode, uid, gid } = fs.statSync(file)
  const draft = join(dirname(file), `.markmoor-${crypto.randomUUID()}`)
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode, flush: true })
    if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid)
    fs.chmodSync(draft, mode)
    fs.renameSync(draft, file)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}
