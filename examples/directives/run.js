// This runs a page's code with all the rights of the build. Use it only for pages that you trust as you do your code.
import { spawnSync } from 'node:child_process'
import { codeBlock, defineDirective, option } from 'markmoor'

/** Runs JavaScript at build time, and shows the code, its output, both, or the output read as Markdown. */
export const run = defineDirective({
  body: 'verbatim',
  options: { show: option.choice('code', 'output', 'both', 'markdown'), timeout: option.nonNegativeInteger },
  run({ body, options: { show = 'both', timeout } }, context) {
    // To Node, a limit of 0 is no limit.
    const limit = timeout || 5000
    const child = spawnSync(process.execPath, ['--input-type=module'], {
      input: body,
      encoding: 'utf8',
      timeout: limit,
      killSignal: 'SIGKILL',
    })
    if (child.error?.code === 'ETIMEDOUT')
      context.fail('run-failed', `The code ran for more than ${limit} ms.`)
    if (child.status !== 0) {
      context.fail('run-failed', `The code failed: ${child.error?.message ?? child.stderr.trim()}`)
    }

    const output = child.stdout.trimEnd()
    if (show === 'markdown') return context.parseBlocks(output)
    return [show !== 'output' && codeBlock(body, 'js'), show !== 'code' && codeBlock(output, 'text')]
  },
})
