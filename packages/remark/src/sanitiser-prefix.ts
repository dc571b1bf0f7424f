// `sanitizeSchema` drops each id that does not start with `user-content-`, so behind it a prefix must start so.
import type { Schema } from 'hast-util-sanitize'
import type { Processor } from 'unified'
import type { VFile } from 'vfile'
import { type Engine, type Setup, USER_CONTENT } from '#core'
import { setupOf } from './paths.js'

/** How a file is read, with a prefix that the pipeline's sanitiser lets through. */
export function setupBehind(processor: Processor, engine: Engine, file: VFile): Setup {
  const setup = setupOf(engine, file)
  const { slugger, prefix } = setup.syntax.settings
  if (!(slugger?.prefix ?? prefix) || !dropsIds(processor, slugger?.prefix ?? prefix)) return setup
  if (!slugger) return setupOf(engine, file, { ...file.data.markmoor, prefix: USER_CONTENT + prefix })
  file.message(
    `The sanitiser drops this page's ids. Start the prefix of the slugger with "${USER_CONTENT}".`,
    {
      ruleId: 'dropped-ids',
      source: 'markmoor',
    },
  )
  return setup
}

/** The schema is known by its rule for ids, so that a user's copy counts and bundles need not have ours. */
function dropsIds({ attachers }: Processor, prefix: string): boolean {
  return attachers.some(([, options]) => {
    const definitions = (options as Schema | undefined)?.attributes?.['*']
    const [, ...patterns] = (Array.isArray(definitions) && definitions.find((each) => each[0] === 'id')) || []
    const passes = (id: string) => patterns.some((pattern) => pattern instanceof RegExp && pattern.test(id))
    return !passes(prefix) && passes(USER_CONTENT + prefix)
  })
}
