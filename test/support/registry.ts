// A Verdaccio on this machine, which holds only what a test publishes to it.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { npmInstall } from './pack.js'
import { run, writeFiles } from './project.js'

// The last release for Node 20. It is no dependency of the workspace, since an install from git would fetch it too.
const VERDACCIO = 'verdaccio@6.8.0'

const CONFIG = {
  storage: './storage',
  uplinks: {},
  packages: { '**': { access: '$all', publish: '$all' } },
  web: { enable: false },
  log: { type: 'stdout', level: 'fatal' },
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/**
 * Starts a registry in an empty folder. `scopeFlag` sends npm there for the `@markmoor` packages, and leaves all
 * others to the registry that npm is configured with.
 */
export async function startRegistry(folder) {
  writeFiles(folder, { 'package.json': '{}', 'config.yaml': JSON.stringify(CONFIG) })
  await npmInstall(folder, ['--ignore-scripts', VERDACCIO])

  const address = `127.0.0.1:${await freePort()}`
  const program = join(folder, 'node_modules/verdaccio/bin/verdaccio')
  const server = fork(program, ['--config', 'config.yaml', '--listen', address], {
    cwd: folder,
    execArgv: [],
  })
  const [first] = await Promise.race([once(server, 'message'), once(server, 'exit')])
  if (!first?.verdaccio_started) {
    server.kill()
    throw new Error('Verdaccio did not start.')
  }

  const url = `http://${address}/`
  const scopeFlag = `--@markmoor:registry=${url}`
  // npm publishes nothing without a token, though this registry asks for none.
  const flags = [`--registry=${url}`, scopeFlag, `--//${address}/:_authToken=none`]
  return {
    url,
    scopeFlag,
    publish: (tarball) =>
      run(folder, ['npm', 'publish', tarball, '--ignore-scripts', '--loglevel=warn', ...flags]),
    stop: () => server.kill(),
  }
}
