import type { Destination, FinishedPage, Output } from '../nodes/nodes.js'
import {
  aFunction,
  anObject,
  anything,
  aString,
  type Check,
  checksOf,
  checkThat,
  isRecord,
  listOf,
  recordOf,
  shape,
} from '../options/checks.js'
import { overDefaults } from '../options/defaults.js'
import type { Filled, Settings } from '../options/options.js'
import type { Directive } from './directive.js'
import type { Role } from './role.js'
import type { Rule } from './rule.js'
import type { FeatureSteps } from './steps.js'

declare module '../options/options.js' {
  interface PageOptions {
    /** Further features, made with `defineFeature`. @default [] */
    features?: readonly Feature[]
  }
  interface Settings extends Filled<Pick<PageOptions, 'features'>> {}
}

/** A kind of target, such as figures or theorems. */
export interface SequenceSpec {
  /** How its numbers are shown, such as `Theorem {number}`. */
  format?: string
  /** Whether its targets are given numbers. @default true, if it has a format */
  counted?: boolean
  /** Another kind whose count it shares, as lemmas may that of theorems. */
  counter?: string | undefined
  /**
   * Whether its names are apart from labels, so that one of each may be spelled alike. With `'fallback'`,
   * a reference finds one where no label has its name. @default false
   */
  ownNames?: boolean | 'fallback'
  /** Whether two of its own names may differ only in case. A reference then takes the exact one first. @default false */
  keepsCase?: boolean
  /** What a reference to one shows, where that depends on another target. It gives nothing for the usual text. */
  titleOf?(destination: Destination, page: Pick<FinishedPage, 'find' | 'numberOf'>): Output
}

/** What a feature adds to a page. */
export interface FeatureParts extends FeatureSteps {
  /** Its roles, by name. One with a space in its name can be called only by a rule. */
  roles?: Readonly<Record<string, Role>>
  /** Its directives, by name. One with a space in its name can be called only by a rule. */
  directives?: Readonly<Record<string, Directive>>
  /** Its kinds of target, by the name that `target()` takes as `sequence`. */
  sequences?: Readonly<Record<string, SequenceSpec>>
  /** Markup of its own, made by `rule`. */
  rules?: readonly Rule[]
}

/** What the plugins and the features before this one define, for a feature that builds on it. */
export interface Definitions {
  readonly roles: Readonly<Record<string, Role>>
  readonly directives: Readonly<Record<string, Directive>>
}

/** A feature's declaration. */
export interface FeatureSpec<OwnOptions extends object> {
  /** Names it in messages. Of two features with one name, the later is used. */
  name: string
  /** Its options, each with its default. Their types reach `setup` and the feature's users. */
  defaults?: OwnOptions
  /** A check for each option that needs more than to have the type of its default. */
  checks?: { readonly [Name in keyof OwnOptions]?: Check }
  /** Returns what the feature adds. Many pages share the result, so keep their state in `context.state`. */
  setup(options: Readonly<OwnOptions>, settings: Settings, earlier: Definitions): FeatureParts
}

/** A feature with its options, ready for the `features` option. */
export interface Feature extends Readonly<FeatureSpec<object>> {
  readonly options: object
}

/** An object is merged with its default, so any of its keys may be left out. */
type Given<Value> = Value extends Readonly<Record<string, unknown>> ? Partial<Value> : Value

/** Defines a feature for both hosts. The result takes the feature's options, and throws on a wrong one. */
export function defineFeature<OwnOptions extends object = Record<never, never>>(
  spec: FeatureSpec<OwnOptions>,
): (options?: { [Name in keyof OwnOptions]?: Given<OwnOptions[Name]> }) => Feature {
  const fields = { name: aString, defaults: anObject, checks: recordOf(aFunction), setup: aFunction }
  shape(fields, ['name', 'setup'])(spec, 'the feature')
  const { name, defaults = {} } = spec
  const checks = { ...checksOf(defaults, sameTypeAs), ...spec.checks }
  return (options = {}) => {
    shape(checks)(options, name)
    return { ...spec, checks, options: overDefaults(defaults, [options]) } as Feature
  }
}

function sameTypeAs(usual: unknown): Check {
  if (Array.isArray(usual)) return listOf(anything)
  if (isRecord(usual)) return Object.keys(usual).length > 0 ? shape(checksOf(usual, sameTypeAs)) : anObject
  return usual == null ? anything : checkThat(`a ${typeof usual}`, (value) => typeof value === typeof usual)
}
