import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import type { Config } from '#core'

/** The libraries that take part in reading a page. They can be updated without us. */
const LIBRARIES = ['markdown-it', 'markdown-it-footnote', 'markdown-it-deflist', 'yaml', 'katex']

const recipes = new WeakMap<object, unknown>()

/** A short stand-in for a text or some bytes. */
export function digestOf(data: string | Uint8Array): string {
  return digestOfPieces([data])
}

/** The digest that some pieces would have if they were joined. */
export function digestOfPieces(pieces: Iterable<string | Uint8Array>): string {
  const hash = createHash('sha1')
  for (const piece of pieces) hash.update(piece)
  return hash.digest('base64url')
}

/** Notes that a function or feature of our own is wholly decided by some data, so that it can be part of a key. */
export function madeFrom<Made>(recipe: unknown, made: Made): Made {
  recipes.set(made as object, recipe)
  return made
}

/** What tells one config from another. One with code of the user's has no key: its answers may depend on anything. */
export function keyOfConfig({ pageUrl: _, ...options }: Config): string | undefined {
  let isData = true
  const key = JSON.stringify(options, function (this: Record<string, unknown>, name) {
    const value = this[name]
    if (typeof value === 'number' && !Number.isFinite(value)) return { number: String(value) }
    if (Object(value) !== value || Array.isArray(value)) return value
    if (recipes.has(value as object)) return { recipe: recipes.get(value as object) }
    if (Object.getPrototypeOf(value) === Object.prototype) return value
    isData = false
    return undefined
  })
  return isData ? key : undefined
}

/** What tells one installation from another. In the command, this module's file is the whole program. */
export function keyOfProgram(version: string): string {
  const require = createRequire(import.meta.url)
  const versionOf = (name: string): unknown => {
    try {
      return require(`${name}/package.json`).version
    } catch {
      return undefined
    }
  }
  const code = digestOf(readFileSync(fileURLToPath(import.meta.url)))
  return JSON.stringify([version, code, process.version, LIBRARIES.map(versionOf)])
}
