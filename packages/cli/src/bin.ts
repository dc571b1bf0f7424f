#!/usr/bin/env node
import { main } from './main.js'

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

process.exitCode = await main(process.argv.slice(2), {
  cwd: process.cwd(),
  workspace: process.env.GITHUB_WORKSPACE || undefined,
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  readInput: async () => (await import('node:stream/consumers')).buffer(process.stdin),
  showsProgress: process.stderr.isTTY === true && process.env.TERM !== 'dumb',
})
