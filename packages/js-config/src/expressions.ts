import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { builtInResult, listMethodResult, textMethodResult } from './built-ins.js'
import { type Place, type Places, placed, placeOfNode, placesOf } from './places.js'
import { LocalFunction, type Scope } from './scope.js'
import type { Expression } from './syntax.js'
import {
  Call,
  derive,
  type Fields,
  isFields,
  REST,
  Unknown,
  usualValue,
  type Value,
  valueAt,
} from './values.js'

type Of<Type> = Extract<Expression, { type: Type }>
type Item = Of<'CallExpression'>['arguments'][number] | null

/** Gives what a function of the config returns. */
export type Apply = (callback: Value, args: Value[]) => Value

/** What an expression stands for. */
export function evaluate(node: Expression, scope: Scope, apply: Apply): Value {
  const source = scope.sourceOf(node)
  if (scope.module.budget.steps-- < 0) return new Unknown(source)
  const read = (child: unknown) => evaluate(child as Expression, scope, apply)

  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value
    case 'NullLiteral':
      return null
    case 'RegExpLiteral':
      return regExpOf(node) ?? new Unknown(source)
    case 'Identifier':
      return node.name === 'undefined' ? undefined : scope.get(node.name)
    case 'MetaProperty': {
      const { path } = scope.module
      const env = new Unknown('process.env')
      return { url: pathToFileURL(path).href, dirname: dirname(path), env, [REST]: new Unknown(source) }
    }
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return read(node.expression)
    case 'AwaitExpression':
      return read(node.argument)
    case 'TemplateLiteral':
      return derive(source, node.expressions.map(read), (...parts) =>
        parts.every(isPrimitive)
          ? node.quasis
              .map(({ value, tail }, index) => value.cooked + (tail ? '' : `${parts[index]}`))
              .join('')
          : new Unknown(source),
      )
    case 'ArrayExpression': {
      const items = itemsOf(node.elements, scope, apply)
      return placed(items, placesOf(items).inner, placeOfCollection(node, node.elements, scope))
    }
    case 'ObjectExpression':
      return fieldsOf(node, scope, apply)
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return new LocalFunction(node, scope)
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const object = read(node.object)
      return derive(source, [keyOf(node.property, node.computed, scope, apply)], (key) =>
        valueAt(object, `${key}`),
      )
    }
    case 'ConditionalExpression':
      return derive(source, [read(node.test)], (test) => read(test ? node.consequent : node.alternate))
    case 'LogicalExpression':
      return derive(source, [read(node.left)], (left) => {
        const isDecided = { '&&': !left, '||': Boolean(left), '??': left != null }[node.operator]
        return isDecided ? left : read(node.right)
      })
    case 'UnaryExpression':
      return derive(source, [read(node.argument)], (value) => {
        if (node.operator === '!') return !value
        return node.operator === '-' && typeof value === 'number' ? -value : new Unknown(source)
      })
    case 'BinaryExpression':
      return derive(source, [read(node.left), read(node.right)], (left, right) => {
        if (node.operator === '===') return left === right
        if (node.operator === '!==') return left !== right
        const joins = node.operator === '+' && (typeof left === 'string' || typeof right === 'string')
        return joins && isPrimitive(left) && isPrimitive(right) ? `${left}${right}` : new Unknown(source)
      })
    case 'CallExpression':
      return resultOf(node, scope, apply)
    case 'NewExpression':
      if (scope.sourceOf(node.callee) !== 'URL') return new Unknown(source)
      return derive(source, itemsOf(node.arguments, scope, apply), (url, base) => {
        const isUrl = typeof url === 'string' && typeof base === 'string' && URL.canParse(url, base)
        return isUrl ? new URL(url, base).href : new Unknown(source)
      })
    default:
      return new Unknown(source)
  }
}

/** The name of a property. */
export function keyOf(key: { type: string }, isComputed: boolean, scope: Scope, apply: Apply): Value {
  const node = key as Expression
  return !isComputed && node.type === 'Identifier' ? node.name : evaluate(node, scope, apply)
}

/** The items of a list, or the arguments of a call. A spread that cannot be known is one unknown item. */
export function itemsOf(items: readonly Item[], scope: Scope, apply: Apply): Value[] {
  const list: Value[] = []
  const places: Places = new Map()
  for (const item of items) {
    const isSpread = item?.type === 'SpreadElement'
    const value = item ? evaluate((isSpread ? item.argument : item) as Expression, scope, apply) : undefined
    const usual = usualValue(value)
    if (isSpread && Array.isArray(usual)) {
      for (const [index, place] of placesOf(usual).inner) places.set(list.length + Number(index), place)
      for (const each of usual)
        list.push(usual === value ? each : derive(scope.sourceOf(item), [value], () => each))
    } else {
      if (item) places.set(list.length, placeOfNode(item, scope, value))
      list.push(isSpread ? new Unknown(scope.sourceOf(item)) : value)
    }
  }
  return placed(list, places)
}

function placeOfCollection(
  node: Expression,
  parts: readonly ({ type: string } | null)[],
  scope: Scope,
): Place {
  const last = parts.at(-1)
  return { ...placeOfNode(node, scope), last: last ? placeOfNode(last, scope) : undefined }
}

function fieldsOf(node: Of<'ObjectExpression'>, scope: Scope, apply: Apply): Fields {
  let fields: Fields = {}
  const places: Places = new Map()
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const spread = evaluate(property.argument, scope, apply)
      for (const [key, place] of placesOf(spread).inner) places.set(key, place)
      if (isFields(spread)) fields = { ...fields, ...spread }
      else if (spread instanceof Unknown) fields[REST] = fields[REST] ? new Unknown(spread.source) : spread
      continue
    }
    const key = keyOf(property.key, property.computed, scope, apply)
    const value =
      property.type === 'ObjectMethod'
        ? new LocalFunction(property, scope)
        : evaluate(property.value as Expression, scope, apply)
    if (key instanceof Unknown) fields[REST] = new Unknown(key.source)
    else if (key !== '__proto__') fields[`${key}`] = value
    places.set(`${key}`, placeOfNode('value' in property ? property.value : property, scope, value))
  }
  return placed(fields, places, placeOfCollection(node, node.properties, scope))
}

function resultOf(node: Of<'CallExpression'>, scope: Scope, apply: Apply): Value {
  const source = scope.sourceOf(node)
  const args = itemsOf(node.arguments, scope, apply)
  const { callee } = node
  let target: Value
  if (callee.type === 'MemberExpression' && !callee.computed) {
    const object = evaluate(callee.object as Expression, scope, apply)
    const method = scope.sourceOf(callee.property)
    if (Array.isArray(object)) {
      return listMethodResult(new Call(source, new Unknown(method), args), object, method, apply)
    }
    if (typeof object === 'string') return textMethodResult(object, method, args) ?? new Unknown(source)
    target = valueAt(object, method)
  } else target = evaluate(callee as Expression, scope, apply)

  if (target instanceof LocalFunction) return apply(target, args)
  if (!(target instanceof Unknown)) return new Unknown(source)
  return builtInResult(new Call(source, target, args), scope.module)
}

function regExpOf({ pattern, flags }: Of<'RegExpLiteral'>): RegExp | undefined {
  try {
    return new RegExp(pattern, flags)
  } catch {
    return undefined
  }
}

function isPrimitive(value: Value): boolean {
  return typeof value !== 'object' || value === null
}
