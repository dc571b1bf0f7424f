import type { FunctionNode } from './syntax.js'
import { Unknown, type Value } from './values.js'

/** The file that some code stands in. */
export interface Module {
  readonly path: string
  readonly text: string
  /** What `import` or `require` gives there. */
  load(specifier: string): Value
  /** How many more expressions may be read. It ends recursion, and is shared by all files of a config. */
  readonly budget: { steps: number; depth: number }
}

/** The names of a module or of one call of a function. */
export class Scope {
  readonly module: Module
  readonly #outer: Scope | undefined
  readonly #values = new Map<string, Value>()

  constructor(module: Module, outer?: Scope) {
    this.module = module
    this.#outer = outer
  }

  get(name: string): Value {
    if (this.#values.has(name)) return this.#values.get(name)
    return this.#outer ? this.#outer.get(name) : new Unknown(name)
  }

  declare(name: string, value: Value): void {
    this.#values.set(name, value)
  }

  assign(name: string, value: Value): void {
    if (this.#values.has(name) || !this.#outer) this.declare(name, value)
    else this.#outer.assign(name, value)
  }

  /** A node's text. */
  sourceOf({ start, end }: { start?: number | null; end?: number | null }): string {
    return this.module.text.slice(start ?? 0, end ?? 0)
  }
}

/** A function that is written in the config. To those who read settings it is unknown. */
export class LocalFunction extends Unknown {
  readonly node: FunctionNode
  readonly scope: Scope

  constructor(node: FunctionNode, scope: Scope) {
    super(scope.sourceOf(node))
    this.node = node
    this.scope = scope
  }
}
