import { anchors } from '#anchors'
import type { Duty, Engine, Feature } from '#core'
import { captionSequences, directives } from '#directives'
import { equationSequences, equations } from '#equations'
import { references } from '#references'
import { roles } from '#roles'
import { substitutions } from '#substitutions'

/** Adds one plugin, with the options that it was given, to a pipeline's engine. Throws on a fault in them. */
export type Attach = (engine: Engine, options: unknown) => void

function attaching(feature: Feature, ...duties: Duty[]): Attach {
  return (engine, options) => engine.add([allSequences, feature], options, duties)
}

/** A site's own directive, or a reference to another page, may need a kind of number whose plugin is absent. */
const allSequences: Feature = {
  name: 'sequences',
  options: {},
  setup: (_, settings) => ({ sequences: { ...captionSequences(settings), ...equationSequences(settings) } }),
}

/** The `anchors` plugin. */
export const attachAnchors: Attach = /* @__PURE__ */ attaching(anchors, 'headings')

/** The `roles` plugin. */
export const attachRoles: Attach = /* @__PURE__ */ attaching(roles, 'roles')

/** The `directives` plugin. */
export const attachDirectives: Attach = /* @__PURE__ */ attaching(directives, 'directives')

/** The `substitutions` plugin. */
export const attachSubstitutions: Attach = /* @__PURE__ */ attaching(substitutions)

/** The `references` plugin. */
export const attachReferences: Attach = /* @__PURE__ */ attaching(references)

/** The `equations` plugin. */
export const attachEquations: Attach = /* @__PURE__ */ attaching(equations)

/** All six plugins. */
export const attachAll: Attach = (engine, options) =>
  engine.add([allSequences, anchors, roles, directives, substitutions, references, equations], options, [
    'headings',
    'roles',
    'directives',
  ])
