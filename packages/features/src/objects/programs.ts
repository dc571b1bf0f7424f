// What a program's user sets: options, environment variables and settings.
import {
  type Directive,
  defineDirective,
  defineRole,
  h,
  option,
  pending,
  type Role,
  splitTitle,
  textOf,
} from '#markmoor'
import { reportUnknown } from '../shared/report-unknown.js'
import { findObject, MOST_PARTS, namesOf, optionName } from './catalogue.js'
import { COMMON_OPTIONS, description, idFor, linesOf, ownName, type Signature } from './description.js'
import { fieldList } from './fields.js'
import { currentScope, dotted } from './scope.js'

/** `program`, `option`, `envvar`, `confval`, and `describe` for what needs no id. */
export function programDirectives(): Record<string, Directive> {
  const named = (kind: string) => (line: string) => ({
    shown: ownName(line),
    names: [line.replace(/\s+/g, ' ')],
    ids: [idFor(kind, line)],
  })
  return {
    program: defineDirective({
      aliases: ['std:program'],
      arguments: { required: 1, spaces: true },
      run({ args: [name] }, context) {
        context.state(currentScope).program = name === 'None' ? undefined : name.replace(/\s+/g, '-')
        return undefined
      },
    }),
    option: directiveOf('std:cmdoption', ['std:option', 'cmdoption', 'std:cmdoption'], optionSignature),
    envvar: directiveOf('std:envvar', ['std:envvar'], named('envvar')),
    confval: directiveOf('std:confval', ['std:confval'], named('confval')),
    describe: directiveOf('std:object', ['object'], (line) => ({ shown: ownName(line), names: [], ids: [] })),
  }
}

/** The roles of those. As in Sphinx, a variable that no page describes is no fault. */
export function programRoles(): Record<string, Role> {
  return {
    option: roleOf('option', 'std:cmdoption', 'option', (target, program) => {
      // A value may follow the option, and the program may stand before it.
      const stems = ['=', '[=', ' '].map((sign) => target.split(sign, 1).join(''))
      const words = target.split(/\s+/)
      const within = words
        .slice(0, MOST_PARTS)
        .map((_, end) => dotted(words.slice(0, end).join('-'), words.slice(end).join(' ')))
      return [...[target, ...stems].map((name) => dotted(program, name)), ...within.slice(1)]
    }),
    envvar: roleOf('envvar', 'std:envvar', undefined, (target) => [target]),
    confval: roleOf('confval', 'std:confval', 'setting', (target) => [target]),
  }
}

function directiveOf(
  type: string,
  aliases: string[],
  read: (line: string, program?: string) => Signature,
): Directive {
  return defineDirective({
    aliases,
    arguments: { required: 1, spaces: true },
    // The body is parsed after the head, so that what it describes comes second.
    body: 'verbatim',
    options: {
      ...COMMON_OPTIONS,
      ...(type === 'std:confval' && { type: option.string, default: option.string }),
    },
    run({ args: [argument], options, body, bodyLine }, context) {
      const signatures = linesOf(argument).map((line) => read(line, context.state(currentScope).program))
      const fields = Object.entries({ Type: options.type, Default: options.default })
      return description(type, signatures, options, context, () => [
        fieldList(
          fields.flatMap(([heading, text]) =>
            typeof text === 'string' ? [[heading, context.parseInline(text)] as const] : [],
          ),
          context,
        ),
        context.parseBlocks(body, { line: bodyLine }),
      ])
    },
  })
}

/** `-p NAME, --port=NAME`: each spelling has an id and a name. */
function optionSignature(line: string, program: string | undefined): Signature {
  const spellings = line.split(', ').map((written) => {
    const [, name = '', value = ''] =
      /^([^\s=]*?)((?:\[(?=[\s=].*\]$))?(?:[\s=].*)?)$/.exec(written.trim()) ?? []
    return { name, value }
  })
  const names = spellings.map(({ name }) => name).filter(Boolean)
  return {
    shown: spellings.map(({ name, value }, index) => [index > 0 && ', ', ownName(name), value]),
    names: names.map((name) => dotted(program, name)),
    ids: names.map((name) =>
      idFor(['cmdoption', program, !/^[-/]/.test(name) && 'arg'].filter(Boolean).join('-'), name),
    ),
  }
}

/** `noun` is what a message calls one that is missing. */
function roleOf(
  role: string,
  type: string,
  noun: string | undefined,
  namesFor: (target: string, program?: string) => string[],
): Role {
  const ofType = new RegExp(`^${type}$`)
  return defineRole({
    content: 'verbatim',
    aliases: [`std:${role}`],
    run(input, context) {
      if (input.text.startsWith('!')) return h('code', {}, input.text.slice(1))
      const { title, target } = splitTitle(input, context)
      const { program } = context.state(currentScope)
      const names = namesFor(target, program)
      const shown = h('code', {}, title ?? target)
      return pending((page) => {
        const own = findObject(names, ofType, page)
        const href = own
          ? page.hrefOf(own.path, own.id)
          : names.map((name) => page.findAny(name, type)).find(Boolean)?.href
        if (href !== undefined) return h('a', { href }, shown)
        if (!noun) return shown
        const isOption = role === 'option'
        const near = page.suggest(
          isOption && target.includes(' ') ? optionName(target) : (names[0] ?? ''),
          namesOf(type, page),
        )
        const suggestion = isOption ? near?.replace(/\.(?=[^.]*$)/, ' ') : near
        reportUnknown(`No page describes the ${noun} "${target}".`, { name: target, suggestion }, context)
        return shown
      }, textOf(shown))
    },
  })
}
