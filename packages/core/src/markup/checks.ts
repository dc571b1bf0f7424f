import { checkDirective } from '../define/directive.js'
import { checkRole, checkRoleSpec } from '../define/role.js'
import {
  aBoolean,
  aFunction,
  aString,
  type Check,
  type Checks,
  checkThat,
  falseOr,
  isRecord,
  listOf,
  oneOf,
  recordOf,
  reject,
  shape,
  wholeNumber,
} from '../options/checks.js'
import { aLevel } from '../options/core-checks.js'

/** Only a feature may have a name with spaces, since only its rules can call one. */
function named(item: Check, takesSpaces = false): Check {
  return (value, name) => {
    recordOf(item)(value, name)
    for (const key of Object.keys(value as object)) {
      if (!/^[a-z][\w+.:-]*$/i.test(takesSpaces ? key.replaceAll(' ', '-') : key))
        reject(`a name in ${name}`, 'a letter, then letters, digits or -_+.:', key)
    }
  }
}

/** Passes an object that has passed before. A feature gives the same definitions at each set-up. */
function once(check: Check): Check {
  const passed = new WeakSet<object>()
  return (value, name) => {
    if (passed.has(value as object)) return
    check(value, name)
    passed.add(value as object)
  }
}

/** A format of numbers. */
export const aNumberFormat: Check = checkThat('a string with {number} in it', (value) =>
  String(value).includes('{number}'),
)

/** The checks of the options that only roles and directives need. */
export const MARKUP_CHECKS: Checks = {
  roles: named(falseOr(checkRole)),
  directives: named(falseOr(checkDirective)),
  features: listOf(
    checkThat(
      'a feature, made by calling what defineFeature returns',
      (value) => isRecord(value) && 'setup' in value && 'options' in value,
    ),
  ),
  numberWithin: falseOr(aLevel),
  readFile: aFunction,
  // Deeper nesting than this would overflow the stack of the host's parser.
  limits: shape({
    nesting: wholeNumber(1, 100),
    includeDepth: wholeNumber(0, 100),
    includes: wholeNumber(0),
    expansion: wholeNumber(0),
  }),
  site(value, name) {
    if (!isRecord(value) || !isRecord(value.pages)) reject(name, 'an index made by indexSite', value)
    if (value.version !== 1)
      reject(`${name}.version`, '1, the index format that this release reads', value.version)
  },
}

/** Throws unless a value is what a feature's `setup` may return. */
export const checkParts: Check = shape({
  roles: named(once(checkRoleSpec), true),
  directives: named(once(checkDirective), true),
  sequences: recordOf(
    shape({
      format: aNumberFormat,
      counted: aBoolean,
      counter: aString,
      ownNames: oneOf(true, false, 'fallback'),
      keepsCase: aBoolean,
      titleOf: aFunction,
    }),
  ),
  rules: listOf(
    checkThat(
      'made by rule.line, rule.mark or the like',
      (value) => isRecord(value) && 'partsNamed' in value,
    ),
  ),
  substitute: aFunction,
  identify: aFunction,
  link: aFunction,
  find: aFunction,
  finish: aFunction,
})
