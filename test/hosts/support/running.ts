// Dev servers and watchers, for the length of one test.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, onTestFinished } from 'vitest'
import { envOf } from './build.js'

/** A port of the loopback address that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return String(port)
}

/** Runs a script of Node in a site, and waits until it has printed `ready`. Gives a function that tells all it has printed. */
export async function startProcess(folder, args, ready) {
  const env = { ...process.env, ...envOf(folder), NODE_ENV: undefined, NO_COLOR: '1' }
  const child = spawn('node', args, { cwd: folder, env })
  onTestFinished(() => void child.kill())
  let printed = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      printed += text
    })
  }
  await expect.poll(() => printed, { timeout: 180_000 }).toMatch(ready)
  return () => printed
}
