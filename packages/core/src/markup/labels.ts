import { label } from '../nodes/build.js'
import type { Settings } from '../options/options.js'
import type { DirectiveUse } from '../page/host.js'
import type { Marker, PluginParts } from '../page/page.js'
import { pageTargets } from '../page/targets.js'
import { labelRules } from '../syntax/labels.js'

/** A label for the next block or, with `to`, a name for an address. */
const targetMarker: Marker = {
  declare: (page, use) => page.state(pageTargets).declare(use.call.argument, addressOf(use), use.place),
  expand: (_page, use) => addressOf(use) === undefined && label({ name: use.call.argument }),
}

function addressOf({ call }: DirectiveUse): string | undefined {
  return call.options.find(({ name }) => name === 'to')?.value
}

/** Labels in every spelling that is on, for the features that have them. */
export function labelParts({ syntax }: Settings): Required<Pick<PluginParts, 'markers' | 'blockRules'>> {
  return { markers: { target: targetMarker }, blockRules: labelRules(syntax) }
}
