import { createSlugger, type Style } from '#slug'
import { checkDirective } from '../define/directive.js'
import { checkRole } from '../define/role.js'
import {
  boolean,
  type Check,
  callable,
  check,
  falseOr,
  integer,
  isRecord,
  listOf,
  oneOf,
  recordOf,
  reject,
  shape,
  text,
} from './checks.js'
import type { Config, PageOptions, TocOptions } from './options.js'

const level = integer(1, 6)
const style: Check = (value) => void createSlugger({ style: value as Style })
const placements = ['after', 'before', 'wrap', 'beside']
const format = check('a string with {number} in it', (value) => String(value).includes('{number}'))
const patterns: Check = (value, name) => (Array.isArray(value) ? listOf(text) : text)(value, name)

function objectOr(fields: Record<string, Check>, other: Check): Check {
  return (value, name) => (isRecord(value) ? shape(fields) : other)(value, name)
}

function named(item: Check): Check {
  return (value, name) => {
    recordOf(falseOr(item))(value, name)
    for (const key of Object.keys(value as object)) {
      if (!/^[a-z][\w+.:-]*$/i.test(key))
        reject(`a name in ${name}`, 'a letter, then letters, digits or -_+.:', key)
    }
  }
}

const siteIndex: Check = (value, name) => {
  if (!isRecord(value) || !isRecord(value.pages)) reject(name, 'an index made by indexSite', value)
  if (value.version !== 1)
    reject(`${name}.version`, '1, the index format that this release reads', value.version)
}

const toc: Check = (value, name) => {
  shape({ minLevel: level, maxLevel: level, marker: boolean })(value, name)
  const { minLevel = 1, maxLevel = 6 } = value as TocOptions
  if (minLevel > maxLevel) reject(`${name}.minLevel`, `at most maxLevel, which is ${maxLevel}`, minLevel)
}

const PAGE_OPTIONS: Record<keyof PageOptions, Check> = {
  style,
  prefix: check('a string without spaces', (value) => typeof value === 'string' && !/\s/.test(value)),
  slugger: check('made by createSlugger', (value) => isRecord(value) && typeof value.reserve === 'function'),
  namespaceBelow: falseOr(level),
  aliases: listOf(style),
  reserved: listOf(text),
  levels: listOf(level),
  idSyntax: listOf(oneOf('braces', 'comment', 'parens')),
  permalink: objectOr(
    { placement: oneOf(...placements), symbol: text, class: text, label: text },
    oneOf(...placements, true, false),
  ),
  toc,
  htmlHeadings: boolean,
  headingOffset: integer(-5, 5),
  syntax: listOf(oneOf('directive', 'rst', 'myst')),
  roles: named(checkRole),
  directives: named(checkDirective),
  titles: recordOf(text),
  menuSeparator: text,
  substitutions: recordOf(
    check('a string, number, boolean, array or object', (value) => typeof value !== 'function'),
  ),
  substitutionDelimiters: check(
    'two strings of punctuation, such as ["<<", ">>"]',
    (value) =>
      Array.isArray(value) &&
      value.length === 2 &&
      value.every((part) => typeof part === 'string' && /^[^\s\p{L}\p{N}]+$/u.test(part)),
  ),
  numberAll: boolean,
  numberWithin: falseOr(level),
  equationFormat: format,
  numberFigures: objectOr({ figure: format, table: format, code: format, section: format }, boolean),
  dollars: oneOf(true, false, 'loose'),
  renderMath: callable,
  readFile: callable,
  allowRaw: boolean,
  // Deeper nesting than this would overflow the stack of the host's parser.
  limits: shape({
    nesting: integer(1, 100),
    includeDepth: integer(0, 100),
    includes: integer(0),
    expansion: integer(0),
  }),
  site: siteIndex,
}

const CONFIG: Record<keyof Config, Check> = {
  ...PAGE_OPTIONS,
  overrides: listOf(shape({ files: patterns, ...PAGE_OPTIONS }, ['files'])),
  root: text,
  pageUrl: check(
    'a function, or a string with {path} or {route} in it',
    (value) => typeof value === 'function' || /\{(?:path|route)\}/.test(String(value)),
  ),
  linkRoot: patterns,
  pageLinksFromRoot: boolean,
  ignoreLinks: listOf(text),
  exclude: listOf(text),
}

/** Throws unless `options` is a valid config. The error names the valid values. */
export function validateConfig(options: unknown): asserts options is Config {
  shape(CONFIG)(options, 'options')
}

/** Throws unless `options` is valid for a single page. */
export function validatePageOptions(options: unknown): asserts options is PageOptions {
  shape(PAGE_OPTIONS)(options, "the page's options")
}
