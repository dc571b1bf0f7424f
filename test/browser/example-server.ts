import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { root } from '../support/project.js'

/** Serves a folder of `examples` as its npm script does. */
export async function serveExample(name: string) {
  const server = spawn(process.execPath, ['examples/serve.mjs', name], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])
  const url = /http:\S+/.exec(String(line))?.[0]
  if (!url) throw new Error(`The ${name} did not start.`)
  return { url, stop: () => server.kill() }
}
