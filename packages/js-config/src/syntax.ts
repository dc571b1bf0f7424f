import { createRequire } from 'node:module'
import type * as Babel from '@babel/parser'

/** A statement of a config. */
export type Statement = ReturnType<typeof Babel.parse>['program']['body'][number]

/** An expression of a config. */
export type Expression = Extract<Statement, { type: 'ExpressionStatement' }>['expression']

/** A function, however it is written. */
export type FunctionNode =
  | Extract<Statement | Expression, { type: 'FunctionDeclaration' | `${'Arrow' | ''}FunctionExpression` }>
  | Extract<Extract<Expression, { type: 'ObjectExpression' }>['properties'][number], { type: 'ObjectMethod' }>

/** What stands to the left of `=` in a declaration, or is a parameter. */
export type Pattern =
  | Extract<Statement, { type: 'VariableDeclaration' }>['declarations'][number]['id']
  | FunctionNode['params'][number]

/** The parser takes longer to load than a small site takes to check, and most sites have no use for it. */
const babel = () => createRequire(import.meta.url)('@babel/parser') as typeof Babel

/** Parses JSON. Throws if it is none. */
export function parseJson(text: string): Expression {
  JSON.parse(text)
  return babel().parseExpression(text, { errorRecovery: true })
}

/** Parses JavaScript or TypeScript. Throws on a fault of syntax. */
export function parseStatements(text: string, path: string): Statement[] {
  return babel().parse(text, {
    sourceType: 'module',
    errorRecovery: true,
    attachComment: false,
    plugins: [/\.[cm]?ts$/.test(path) ? 'typescript' : 'jsx', 'deprecatedImportAssert'],
  }).program.body
}

/** The nodes in a statement, itself included, but for those in functions. */
export function* nodesIn(node: unknown): Generator<Statement | Expression> {
  if (typeof node !== 'object' || node === null) return
  if ('type' in node) {
    if (/Function|Method/.test(String(node.type))) return
    yield node as Statement | Expression
  }
  for (const [key, child] of Object.entries(node)) if (key !== 'loc') yield* nodesIn(child)
}
