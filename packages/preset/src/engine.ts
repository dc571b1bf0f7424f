import { anchorDefaults } from '#anchors'
import { Engine } from '#core'
import { directiveDefaults } from '#directives'
import { equationDefaults } from '#equations'
import { roleDefaults } from '#roles'
import { substitutionDefaults } from '#substitutions'
import { siteChecks } from './site-options.js'

/** Makes the engine of a pipeline. Whichever plugins join it, it takes the options of all. */
export function createEngine(): Engine {
  const defaults = {
    ...anchorDefaults,
    ...roleDefaults,
    ...directiveDefaults,
    ...substitutionDefaults,
    ...equationDefaults,
  }
  return new Engine({ defaults, siteChecks })
}
