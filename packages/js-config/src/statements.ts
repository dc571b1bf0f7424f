import { evaluate, itemsOf, keyOf } from './expressions.js'
import { LocalFunction, Scope } from './scope.js'
import { type Expression, nodesIn, type Pattern, type Statement } from './syntax.js'
import { derive, isFields, REST, Unknown, usualValue, type Value, valueAt } from './values.js'

const MAX_DEPTH = 16

/** What a function of the config returns, as far as reading it tells. */
export function apply(callback: Value, args: Value[]): Value {
  if (!(callback instanceof LocalFunction))
    return new Unknown(callback instanceof Unknown ? callback.source : '')
  const { node, scope: outer, source } = callback
  const { budget } = outer.module
  if (budget.depth >= MAX_DEPTH) return new Unknown(source)
  budget.depth++
  const scope = new Scope(outer.module, outer)
  for (const [index, parameter] of node.params.entries()) bind(parameter, args[index], scope)
  const { body } = node
  const result =
    body.type === 'BlockStatement' ? readStatements(body.body, scope)?.value : evaluate(body, scope, apply)
  budget.depth--
  return result
}

/** Follows statements in their order, and gives what they return, if they do. */
export function readStatements(statements: readonly Statement[], scope: Scope): { value: Value } | undefined {
  const declarations = statements.map((each) => ('declaration' in each && each.declaration) || each)
  for (const node of declarations) {
    if (node.type === 'FunctionDeclaration' && node.id)
      scope.declare(node.id.name, new LocalFunction(node, scope))
  }
  for (const statement of statements) {
    if (statement.type === 'ReturnStatement') {
      return { value: statement.argument ? evaluate(statement.argument, scope, apply) : undefined }
    }
    const branch = branchOf(statement, scope)
    if (branch) {
      const returned = readStatements(branch, new Scope(scope.module, scope))
      if (returned) return returned
    } else if (statement.type === 'VariableDeclaration') {
      for (const { id, init } of statement.declarations) {
        bind(id, init ? evaluate(init, scope, apply) : undefined, scope)
      }
    } else if (statement.type === 'ExpressionStatement') change(statement.expression, scope)
    else {
      // Whether and how often any other statement runs is not known, so all that it changes is in doubt.
      const doubt = new Unknown(scope.sourceOf(statement))
      for (const node of nodesIn(statement)) {
        if (node.type === 'ReturnStatement') return { value: doubt }
        change(node, scope, doubt)
      }
    }
  }
  return undefined
}

/** The statements of a block, or those that an `if` is sure to run. */
function branchOf(statement: Statement, scope: Scope): readonly Statement[] | undefined {
  if (statement.type === 'BlockStatement') return statement.body
  if (statement.type !== 'IfStatement') return undefined
  const test = evaluate(statement.test, scope, apply)
  if (test instanceof Unknown) return undefined
  const taken = test ? statement.consequent : statement.alternate
  return taken ? [taken] : []
}

/** Gives values to the names in a declaration or a parameter. */
function bind(pattern: Pattern, value: Value, scope: Scope): void {
  if (pattern.type === 'Identifier') scope.declare(pattern.name, value)
  else if (pattern.type === 'AssignmentPattern') {
    const fallback = () => evaluate(pattern.right, scope, apply)
    const isUnset = usualValue(value) === undefined
    bind(pattern.left, isUnset ? derive(scope.sourceOf(pattern), [value], fallback) : value, scope)
  } else if (pattern.type === 'RestElement') {
    bind(pattern.argument as Pattern, new Unknown(scope.sourceOf(pattern)), scope)
  } else if (pattern.type === 'ArrayPattern') {
    for (const [index, item] of pattern.elements.entries()) {
      if (item) bind(item as Pattern, valueAt(value, index), scope)
    }
  } else if (pattern.type === 'ObjectPattern') {
    for (const property of pattern.properties) {
      if (property.type === 'RestElement') bind(property, value, scope)
      else {
        const key = keyOf(property.key, property.computed, scope, apply)
        bind(property.value as Pattern, key instanceof Unknown ? key : valueAt(value, `${key}`), scope)
      }
    }
  }
}

/** Carries out an assignment, a `push` or an `Object.assign`. With `doubt`, that is what gets written. */
function change(node: Statement | Expression, scope: Scope, doubt?: Unknown): void {
  const read = (child: unknown) => evaluate(child as Expression, scope, apply)
  if (node.type === 'AssignmentExpression') {
    const { left, right, operator } = node
    const value = doubt ?? (operator === '=' ? read(right) : new Unknown(scope.sourceOf(node)))
    if (left.type === 'Identifier') scope.assign(left.name, value)
    if (left.type !== 'MemberExpression') return
    const object = read(left.object)
    const key = keyOf(left.property, left.computed, scope, apply)
    if (!isFields(object) || key === '__proto__') return
    if (key instanceof Unknown) object[REST] = new Unknown(key.source)
    else object[`${key}`] = value
  } else if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
    const method = scope.sourceOf(node.callee.property)
    if (method === 'push' || method === 'unshift') {
      const list = read(node.callee.object)
      const items = doubt ? [new Unknown(`...${doubt.source}`)] : itemsOf(node.arguments, scope, apply)
      if (Array.isArray(list)) list[method](...items)
    } else if (scope.sourceOf(node.callee) === 'Object.assign') {
      const [target, ...sources] = itemsOf(node.arguments, scope, apply)
      if (!isFields(target)) return
      for (const source of sources) {
        if (!isFields(source)) target[REST] = new Unknown(scope.sourceOf(node))
        else for (const [key, value] of Object.entries(source)) target[key] = doubt ?? value
      }
    }
  }
}
