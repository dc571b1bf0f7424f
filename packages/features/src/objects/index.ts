import { defineFeature, type Feature } from '#markmoor'
import { findAnyObject } from './catalogue.js'
import { programDirectives, programRoles } from './programs.js'
import { pythonDirectives } from './python.js'
import { pythonRoles } from './python-roles.js'

/** The options of `objects`. */
export interface ObjectOptions {
  /** Whether a signature starts with the name of its module. @default true */
  moduleNames?: boolean
  /** Whether a link to a function or a method shows `()`. @default true */
  parentheses?: boolean
}

/** Python's objects, command-line options, environment variables and settings, described by hand as in Sphinx. */
export const objects: (options?: ObjectOptions) => Feature = /* @__PURE__ */ defineFeature<
  Required<ObjectOptions>
>({
  name: 'objects',
  defaults: { moduleNames: true, parentheses: true },
  setup: ({ moduleNames, parentheses }) => ({
    directives: { ...pythonDirectives(moduleNames), ...programDirectives() },
    roles: { ...pythonRoles(parentheses), ...programRoles() },
    find: findAnyObject,
  }),
})
