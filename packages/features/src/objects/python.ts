// The directives that describe Python's objects.
import { type Directive, defineDirective, h, type Output, option } from '#markmoor'
import { accepted } from '../shared/accepted.js'
import {
  anchored,
  COMMON_OPTIONS,
  description,
  idFor,
  linesOf,
  ownName,
  type Signature,
} from './description.js'
import { bodyWithFields } from './fields.js'
import { currentScope, dotted, type Scope } from './scope.js'
import { linkedCall, linkedType } from './types.js'

interface Kind {
  /** Its type in an inventory, where that is not the directive's name. */
  type?: string
  /** What stands before its name. */
  lead?: string
  /** Whether it shows parentheses even with no parameters. */
  isCalled?: true
  /** Whether what its body describes is its members. */
  hasMembers?: true
}

const KINDS: Readonly<Record<string, Kind>> = {
  function: { isCalled: true },
  decorator: { type: 'function', lead: '@' },
  data: {},
  class: { lead: 'class ', hasMembers: true },
  exception: { lead: 'exception ', hasMembers: true },
  method: { isCalled: true },
  classmethod: { type: 'method', lead: 'classmethod ', isCalled: true },
  staticmethod: { type: 'method', lead: 'static ', isCalled: true },
  decoratormethod: { type: 'method', lead: '@' },
  attribute: {},
  property: { lead: 'property ' },
  type: { lead: 'type ' },
}

/** The flags that put a word before a signature, in their order there. */
const MODIFIERS = ['final', 'abstract', 'abstractmethod', 'async', 'classmethod', 'staticmethod'] as const

/** The classes in front, the name, and then type parameters, parameters and the result. */
const SIGNATURE = /^(?:([\p{L}\p{N}_.]*)\.)?([\p{L}\p{N}_]+)\s*([[(].*)?$/u

/** Each is also known without `py:`, as in a Sphinx project whose primary domain is Python. */
export function pythonDirectives(showsModules: boolean): Record<string, Directive> {
  const directives = {
    ...Object.fromEntries(
      Object.entries(KINDS).map(([name, kind]) => [
        name,
        objectDirective(`py:${kind.type ?? name}`, kind, showsModules),
      ]),
    ),
    module: moduleDirective(),
    currentmodule: defineDirective({
      arguments: { required: 1 },
      run({ args: [name] }, context) {
        context.state(currentScope).module = name === 'None' ? undefined : name
        return undefined
      },
    }),
  }
  return Object.fromEntries(
    Object.entries(directives).flatMap(([name, each]) => [
      [name, each],
      [`py:${name}`, each],
    ]),
  )
}

function objectDirective(type: string, kind: Kind, showsModules: boolean): Directive {
  return defineDirective({
    arguments: { required: 1, spaces: true },
    // The body is parsed only once the class is current.
    body: 'verbatim',
    options: {
      ...COMMON_OPTIONS,
      ...accepted('single-line-parameter-list single-line-type-parameter-list'),
      ...(Object.fromEntries(MODIFIERS.map((name) => [name, option.flag])) as Record<
        (typeof MODIFIERS)[number],
        typeof option.flag
      >),
      module: option.string,
      canonical: option.string,
      annotation: option.string,
      type: option.string,
      value: option.string,
    },
    run({ args: [argument], options, body, bodyLine }, context) {
      const scope = context.state(currentScope)
      const outer = { ...scope }
      const { module = outer.module, canonical, annotation } = options
      const isAlias = type === 'py:type'
      const value = isAlias ? canonical : options.value
      const modifiers = MODIFIERS.filter((name) => options[name]).map(
        (name) => `${name === 'staticmethod' ? 'static' : name} `,
      )
      const trail = [
        options.type && [': ', linkedType(options.type, context)],
        value && [' = ', isAlias ? linkedType(value, context) : value],
        annotation && ` ${annotation}`,
      ]
      let current = outer.class
      const signatures = linesOf(argument).map((line): Signature => {
        const [, prefix, name, call = '()'] = SIGNATURE.exec(line) ?? []
        if (name === undefined) return { shown: ownName(line), names: [], ids: [] }
        const owner = ownerOf(prefix, outer)
        current = kind.hasMembers ? dotted(owner, name) : owner
        const whole = dotted(module, owner, name)
        const before = outer.class ? owner.slice(outer.class.length + 1) : prefix || (showsModules && module)
        const shown: Output = [
          modifiers,
          kind.lead,
          before && `${before}.`,
          ownName(name),
          (kind.isCalled || call !== '()') && linkedCall(call, context),
          trail,
        ]
        return {
          shown,
          names: canonical && !isAlias && canonical !== whole ? [whole, canonical] : [whole],
          ids: [idFor('', whole)],
        }
      })
      return description(type, signatures, options, context, () => {
        Object.assign(scope, { class: current, module })
        try {
          return bodyWithFields(body, bodyLine, context)
        } finally {
          scope.class = outer.class
          if (options.module !== undefined) scope.module = outer.module
        }
      })
    },
  })
}

/** The class of a member. Within a class, a signature may repeat that class's name. */
function ownerOf(prefix: string | undefined, { class: current }: Scope): string {
  return current && `${prefix}.`.startsWith(`${current}.`) ? dotted(prefix) : dotted(current, prefix)
}

function moduleDirective(): Directive {
  return defineDirective({
    arguments: { required: 1 },
    body: 'verbatim',
    options: { ...COMMON_OPTIONS, ...accepted('platform synopsis deprecated') },
    run({ args: [name], options, body, bodyLine }, context) {
      context.state(currentScope).module = name
      const own = { names: [name], ids: [idFor('module', name)] }
      return [
        !(options['no-index'] || options.noindex) &&
          anchored('py:module', own, context, ([id]) => h('div', { id })),
        context.parseBlocks(body, { line: bodyLine }),
      ]
    },
  })
}
