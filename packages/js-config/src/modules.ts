import { dirname, extname, resolve } from 'node:path'
import { evaluate } from './expressions.js'
import { LocalFunction, type Module, Scope } from './scope.js'
import { apply, readStatements } from './statements.js'
import { type Expression, parseJson, parseStatements, type Statement } from './syntax.js'
import { Call, type Fields, Imported, isFields, REST, Unknown, type Value, valueAt } from './values.js'

const EXTENSIONS = ['.ts', '.mts', '.js', '.mjs', '.cjs', '.cts', '.json']
const MAX_STEPS = 500_000

/** A generator's config, as read from its source. */
export interface JsConfig {
  /** The settings: an object, or an `Unknown`. */
  readonly value: Value
  /** The calls around the settings, such as `withMarkmoor(…)`, the outermost first. */
  readonly wrappers: readonly Call[]
  /** All that the file exports by name. */
  readonly exports: Value
  /** The packages that it and its own modules import. */
  readonly packages: ReadonlySet<string>
  /** The files that were read. */
  readonly files: readonly string[]
  /** Why the file could not be read. */
  readonly fault?: string
}

/** Gives a file's text, if it can be read. */
export type Read = (path: string) => string | undefined

/** Reads a config in JavaScript or TypeScript without running it. Never throws. */
export function readJsConfig(path: string, read: Read): JsConfig {
  const reader = new ModuleReader(read)
  const wrappers: Call[] = []
  try {
    const exports = reader.read(resolve(path))
    let value = defaultOf(exports)
    for (let turn = 0; turn < 16; turn++) {
      if (value instanceof LocalFunction) value = apply(value, [new Unknown('the arguments of the config')])
      else if (value instanceof Call && value.args.length > 0) {
        wrappers.push(value)
        value = value.args[0]
      }
    }
    if (!isFields(value) && !(value instanceof Unknown)) value = new Unknown(path)
    return { value, wrappers, exports, packages: reader.packages, files: reader.files }
  } catch (error) {
    const value = new Unknown(path)
    const fault = error instanceof Error ? error.message : String(error)
    return { value, wrappers, exports: value, packages: reader.packages, files: [resolve(path)], fault }
  }
}

class ModuleReader {
  readonly packages = new Set<string>()
  readonly #exports = new Map<string, Value>()
  readonly #budget = { steps: MAX_STEPS, depth: 0 }

  constructor(private readonly textOf: Read) {}

  get files(): string[] {
    return [...this.#exports.keys()]
  }

  /** What a file exports. */
  read(path: string): Value {
    if (!this.#exports.has(path)) {
      // This is what a circle of imports finds.
      this.#exports.set(path, new Unknown(path))
      const text = this.textOf(path)
      if (text === undefined) throw new Error('it is missing, or is no text in UTF-8 or UTF-16.')
      const load = (specifier: string) => this.#load(specifier, dirname(path))
      const module = { path, text, load, budget: this.#budget }
      this.#exports.set(path, path.endsWith('.json') ? jsonOf(module) : exportsOf(module))
    }
    return this.#exports.get(path)
  }

  #load(specifier: string, folder: string): Value {
    if (!specifier.startsWith('.')) {
      // `@markmoor/remark` is `markmoor/remark` installed alone, and profiles ask for one name.
      const name = specifier.replace(/^@markmoor\/(?:integrations\/)?/, 'markmoor/')
      this.packages.add(name)
      return new Imported(name, 'default')
    }
    const path = resolve(folder, specifier)
    // TypeScript has `./a.js` stand for `./a.ts`.
    const stems = [path, path.replace(/\.[cm]?js$/, ''), `${path}/index`]
    const candidates = [path, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))]
    try {
      const file = candidates.find(
        (each) => EXTENSIONS.includes(extname(each)) && this.textOf(each) !== undefined,
      )
      return file ? this.read(file) : new Unknown(specifier)
    } catch {
      return new Unknown(specifier)
    }
  }
}

/** JSON is read as an expression, so that its values have their places. It cannot recurse, and needs no budget. */
function jsonOf(module: Module): Value {
  const scope = new Scope({ ...module, budget: { steps: Number.POSITIVE_INFINITY, depth: 0 } })
  return evaluate(parseJson(module.text), scope, apply)
}

function exportsOf(module: Module): Value {
  const scope = new Scope(module)
  const exports: Fields = {}
  const commonJs: Fields = { exports }
  scope.declare('module', commonJs)
  scope.declare('exports', exports)
  scope.declare('__dirname', dirname(module.path))
  scope.declare('__filename', module.path)

  const statements = parseStatements(module.text, module.path)
  for (const statement of statements) declareImports(statement, scope)
  const declarationOf = (statement: Statement) =>
    (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement
  readStatements(statements.map(declarationOf), scope)
  for (const statement of statements) Object.assign(exports, exportedBy(statement, scope))
  return commonJs.exports
}

function declareImports(statement: Statement, scope: Scope): void {
  if (statement.type !== 'ImportDeclaration' || statement.importKind === 'type') return
  const imported = scope.module.load(statement.source.value)
  for (const specifier of statement.specifiers) {
    const { name } = specifier.local
    if (specifier.type === 'ImportNamespaceSpecifier') scope.declare(name, imported)
    else
      scope.declare(
        name,
        exportOf(imported, 'imported' in specifier ? nameOf(specifier.imported) : 'default'),
      )
  }
}

function exportedBy(statement: Statement, scope: Scope): Fields {
  if (statement.type === 'ExportDefaultDeclaration') {
    const { declaration } = statement
    if (declaration.type === 'FunctionDeclaration') return { default: new LocalFunction(declaration, scope) }
    return { default: evaluate(declaration as Expression, scope, apply) }
  }
  if (statement.type === 'ExportAllDeclaration') {
    const all = scope.module.load(statement.source.value)
    if (!isFields(all)) return { [REST]: new Unknown(statement.source.value) }
    const { default: _, ...named } = all
    return named
  }
  if (statement.type !== 'ExportNamedDeclaration') return {}
  const { declaration, specifiers, source } = statement
  const from = source ? scope.module.load(source.value) : undefined
  const fields: Fields = {}
  for (const specifier of specifiers) {
    const local = 'local' in specifier ? nameOf(specifier.local) : undefined
    const key = nameOf(specifier.exported)
    if (local === undefined) fields[key] = from
    else fields[key] = source ? exportOf(from, local) : scope.get(local)
  }
  const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration]
  for (const each of declared) {
    if (each && 'id' in each && each.id?.type === 'Identifier') fields[each.id.name] = scope.get(each.id.name)
  }
  return fields
}

function exportOf(exports: Value, name: string): Value {
  return name === 'default' ? defaultOf(exports) : valueAt(exports, name)
}

/** The default export. That of CommonJS or JSON is the whole. */
function defaultOf(exports: Value): Value {
  return isFields(exports) && 'default' in exports ? exports.default : exports
}

function nameOf(node: { name: string } | { value: string }): string {
  return 'name' in node ? node.name : node.value
}
