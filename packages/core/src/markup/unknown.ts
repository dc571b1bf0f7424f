import type { Spelling } from '../options/options.js'
import type { Page } from '../page/page.js'
import type { Place } from '../page/sources.js'
import type { Message } from '../results.js'
import { reportsUnknown } from '../syntax/markup-syntax.js'
import type { RoleCall } from '../syntax/rules.js'
import { isFolded } from '../syntax/spellings/fenced-directive.js'
import { NAME } from '../syntax/spellings/names.js'
import { didYouMean, Suggester } from '../text/suggest.js'
import { asContext, declaredRoles, roleOf } from './page-roles.js'

const STRAY_HEAD = new RegExp(
  // A dotted name after colons is mkdocstrings' reference to a Python object.
  `^[ \\t>]*(?::{3,}[ \\t]*(?:\\{(${NAME})\\}|([A-Za-z][\\w-]*)(?=[\\s[{]|$))|::([A-Za-z][\\w-]*)[[{]|\\.\\. +(${NAME})::(?=\\s|$))`,
)
const FENCE_INFO = new RegExp(`^\\s*\\{(${NAME})\\}(?:\\s|$)`)

const typeable = (names: Iterable<string>) => [...names].filter((name) => !name.includes(' '))
const roleNames = (page: Page) =>
  new Suggester(typeable([...page.state(declaredRoles).keys(), ...page.syntax.roles.keys()]))
const directiveNames = (page: Page) => new Suggester(typeable(page.syntax.directives.keys()))

/** The messages about a role or directive that is left to the host, where another plugin may yet take it. */
export const leftToHost: WeakSet<Message> = new WeakSet()

/** Reports inline markup that names nothing known, where that looks like a slip. */
export function reportUnknownRole(page: Page, call: RoleCall, place: Place): void {
  const role = roleOf(page, call.name)
  if (role) {
    const explanation = role.explain?.(call, asContext(page))
    if (explanation) page.messages.add(place, ...explanation, 'warning', { name: call.text })
  } else if (reportsUnknown(page.syntax, 'roles') && page.settings.roles[call.name] !== false) {
    const suggestion = page.state(roleNames).nearest(call.name)
    if (call.inWord && (!suggestion || call.name.length < 4)) return
    const text = `Unknown role "${call.name}".${didYouMean(suggestion)}`
    leaveToHost(page.messages.add(place, 'unknown-role', text, 'warning', { name: call.name, suggestion }))
  }
}

/** Reports a code block whose info string names a directive that is not known. */
export function reportUnknownFence(page: Page, info: string, place: Place): void {
  const name = FENCE_INFO.exec(info)?.[1]
  if (name) reportUnknownDirective(page, name, 'myst', place)
}

/** Reports the lines of a paragraph that look like a directive, and that no plugin has taken. */
export function reportStrayDirectives(
  page: Page,
  paragraph: string,
  placeOfLine: (line: number) => Place,
): void {
  if (!paragraph.includes('::') || !reportsUnknown(page.syntax, 'directives')) return
  for (const [index, line] of paragraph.split('\n').entries()) {
    const [, myst, fenced, leaf, rst] = STRAY_HEAD.exec(line) ?? []
    const name = myst ?? fenced ?? leaf ?? rst
    if (name === undefined) continue
    const spelling = myst ? 'myst' : rst ? 'rst' : 'directive'
    if (!page.syntax.directive(name)) reportUnknownDirective(page, name, spelling, placeOfLine(index))
    else if (page.syntax.reads(spelling) && isFolded(line.replace(/^[ \t>]+/, ''))) {
      const message = `The "${name}" directive is folded into one line, perhaps by a formatter. Put each fence on its own line, with a blank line between it and the body.`
      page.messages.add(placeOfLine(index), 'unclosed-directive', message)
    }
  }
}

function reportUnknownDirective(page: Page, name: string, spelling: Spelling, place: Place): void {
  const { syntax } = page
  if (!reportsUnknown(syntax, 'directives') || !syntax.reads(spelling) || syntax.directive(name)) return
  // A site removes a name to leave it to another plugin.
  if (page.settings.directives[name] === false) return
  leaveToHost(reportDirectiveName(page, name, place))
}

/** Reports that no directive has a name. */
export function reportDirectiveName(page: Page, name: string, place: Place): Message | undefined {
  const suggestion = page.state(directiveNames).nearest(name)
  return page.messages.add(
    place,
    'unknown-directive',
    `Unknown directive "${name}".${didYouMean(suggestion)}`,
    'warning',
    { name, suggestion },
  )
}

function leaveToHost(message: Message | undefined): void {
  if (message) leftToHost.add(message)
}
