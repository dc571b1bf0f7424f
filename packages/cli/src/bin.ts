#!/usr/bin/env node
import { parentPort, Worker, workerData } from 'node:worker_threads'
import type { Terminal } from './command.js'
import { main, runThread } from './main.js'

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

const terminal: Terminal = {
  cwd: process.cwd(),
  workspace: process.env.GITHUB_WORKSPACE || undefined,
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  readInput: async () => (await import('node:stream/consumers')).buffer(process.stdin),
  showsProgress: process.stderr.isTTY === true && process.env.TERM !== 'dumb',
  startThread: (share) => new Worker(new URL(import.meta.url), { workerData: { share } }),
}

if (workerData?.share) parentPort?.postMessage(await runThread(workerData.share, terminal))
else process.exitCode = await main(process.argv.slice(2), terminal)
