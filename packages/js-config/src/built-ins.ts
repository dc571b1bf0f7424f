import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Module } from './scope.js'
import { type Call, derive, isFields, REST, Unknown, type Value } from './values.js'

/** The result of a call of one of Node's or JavaScript's own pure functions, or else the call itself. */
export function builtInResult(call: Call, module: Module): Value {
  const { from, name, args, source } = call
  const [first] = args
  // Generators offer `defineConfig` for the sake of types alone.
  if (/^define\w*Config\w*$/.test(name) || name === 'Object.freeze') return first
  const fullName = from ? `${from.replace(/^node:/, '')}.${name}` : name
  if (typeof first === 'string' && (fullName === 'require' || fullName === 'import'))
    return module.load(first)
  // What `createRequire` makes stands for `require`.
  if (fullName === 'module.createRequire') return new Unknown('require')

  const pathFunction = pathFunctions(dirname(module.path)).get(fullName)
  if (pathFunction) {
    return derive(source, args, (...parts) =>
      parts.length > 0 && parts.every((part) => typeof part === 'string') ? pathFunction(...parts) : call,
    )
  }
  if (isFields(first) && !first[REST]) {
    if (fullName === 'Object.keys') return Object.keys(first)
    if (fullName === 'Object.values') return Object.values(first)
    if (fullName === 'Object.entries') return Object.entries(first)
  }
  if (fullName === 'Object.fromEntries' && Array.isArray(first) && first.every(isEntry)) {
    return Object.fromEntries(first)
  }
  if (fullName === 'Boolean') return derive(source, [first], Boolean)
  return call
}

function pathFunctions(folder: string): Map<string, (...parts: string[]) => Value> {
  return new Map<string, (...parts: string[]) => Value>([
    ['path.join', join],
    ['path.dirname', dirname],
    ['path.resolve', (...parts) => resolve(folder, ...parts)],
    ['require.resolve', (name) => (name.startsWith('.') ? resolve(folder, name) : name)],
    ['url.fileURLToPath', (url) => (url.startsWith('file:///') ? fileURLToPath(url) : new Unknown(url))],
  ])
}

function isEntry(value: Value): value is [string, Value] {
  return Array.isArray(value) && typeof value[0] === 'string'
}

/** The result of a method of a string, if it is a plain one and its arguments are strings or a pattern. */
export function textMethodResult(text: string, method: string, args: readonly Value[]): Value {
  const [pattern, replacement] = args
  if (pattern instanceof RegExp && typeof replacement === 'string') {
    const replaces = method === 'replace' || (method === 'replaceAll' && pattern.global)
    return replaces ? text.replace(pattern, replacement) : undefined
  }
  if (!args.every((arg) => typeof arg === 'string')) return undefined
  const [first = '', second = ''] = args
  if (method === 'includes' || method === 'startsWith' || method === 'endsWith') return text[method](first)
  if (method === 'replace' || method === 'replaceAll') return text[method](first, second)
  if (method === 'normalize')
    return /^(?:NFK?[CD])?$/.test(first) ? text.normalize(first || 'NFC') : undefined
  return method === 'toLowerCase' || method === 'toUpperCase' || method === 'trim'
    ? text[method]()
    : undefined
}

/** The result of a method of a list. `apply` calls a function of the config. */
export function listMethodResult(
  call: Call,
  list: readonly Value[],
  method: string,
  apply: (callback: Value, args: Value[]) => Value,
): Value {
  const [first, second] = call.args
  // An unknown item may be a spread, which stands for any number of items.
  const isOpen = (item: Value) => item instanceof Unknown && item.source.startsWith('...')
  const results = () => list.map((item, index) => (isOpen(item) ? item : apply(first, [item, index])))
  if (method === 'map') return results()
  if (method === 'flatMap') return results().flat()
  if (method === 'concat') return [...list, ...call.args.flat()]
  if (method === 'filter') {
    if (first instanceof Unknown && first.source === 'Boolean') return list.filter(Boolean)
    const kept = results()
    return derive(call.source, kept, (...tests) => list.filter((_, index) => tests[index]))
  }
  if (method === 'slice' && !list.some(isOpen) && call.args.every((arg) => typeof arg === 'number')) {
    return list.slice(first as number, second as number)
  }
  return call
}
