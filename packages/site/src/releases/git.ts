// Asks git about revisions.
import { Buffer } from 'node:buffer'
import { spawnSync } from 'node:child_process'
import { reasonOfFailure } from '../files/read.js'
import { InputError } from '../input-error.js'

/** In a hook, these name the repository that runs it, and would win over a submodule's own. */
const OF_ONE_REPOSITORY = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/

/**
 * The commit that today's pages are compared with. For a branch that is where ours has left it, since what it has
 * gained later was never ours to keep. A tag is a release, and so is taken as it is, like the start of `A..HEAD`.
 */
export function commitOf(repository: string, revision: string): string {
  const [, start = revision, dots, end] = /^(.+?)(\.{2,3})([^.].*)?$/.exec(revision) ?? []
  const commit = named(repository, start)
  if (end !== undefined && named(repository, end) !== named(repository, 'HEAD'))
    throw new InputError(`The work tree is what is compared, so "${revision}" must end in HEAD.`)
  const isTag = ask(repository, 'rev-parse', '--symbolic-full-name', start)?.startsWith('refs/tags/')
  if (dots === '..' || (isTag && dots === undefined)) return commit
  // While a merge is being made, the work tree has what both sides have.
  const merging = ask(repository, 'rev-parse', '--verify', '--quiet', 'MERGE_HEAD') ?? []
  const base = ask(repository, 'merge-base', commit, 'HEAD', ...[merging].flat())
  if (base !== undefined || dots === undefined) return base ?? commit
  throw new InputError(
    `"${start}" and HEAD have no commit in common here.${isShallow(repository) ? ` ${DEEPEN}` : ''}`,
  )
}

const DEEPEN = 'Fetch it first, or clone the whole history: in actions/checkout, set fetch-depth: 0.'

function named(repository: string, revision: string): string {
  // This throws if git cannot read the repository at all.
  const hasNoHistory = isShallow(repository)
  const commit = findCommit(repository, revision)
  if (commit !== undefined) return commit
  throw new InputError(
    hasNoHistory
      ? `"${revision}" is no file, and no revision of this shallow clone. ${DEEPEN}`
      : `"${revision}" is neither a file nor a revision that git knows here. If it is another's branch or tag, fetch it first.`,
  )
}

/** The commit that a revision names, if the repository has it. */
export function findCommit(repository: string, revision: string): string | undefined {
  return ask(repository, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`)
}

function isShallow(repository: string): boolean {
  return git(repository, ['rev-parse', '--is-shallow-repository']).toString().trim() === 'true'
}

/** What git prints, or nothing if it fails. */
export function ask(repository: string, ...args: string[]): string | undefined {
  try {
    return git(repository, args).toString().trim()
  } catch {
    return undefined
  }
}

/** Runs git, and throws if it fails. */
export function git(repository: string, args: readonly string[], input = ''): Buffer {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !OF_ONE_REPOSITORY.test(name)),
  )
  const options = { cwd: repository, env, input: Buffer.from(input), maxBuffer: Number.POSITIVE_INFINITY }
  const { error, status, stdout, stderr } = spawnSync('git', args, options)
  if (status === null)
    throw new InputError(`Cannot run git, which a revision needs: ${reasonOfFailure(error)}`)
  if (status !== 0) throw new InputError(`git cannot read ${repository}: ${stderr.toString().trim()}`)
  return stdout
}
