import type { Config } from '#core'
import { createEngine } from './engine.js'
import { attachAll } from './plugins.js'

/** Throws unless `options` is a valid config. The error names the valid values. */
export function validateConfig(options: unknown): asserts options is Config {
  attachAll(createEngine(), options)
}
