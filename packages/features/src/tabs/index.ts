import { defineFeature, type Feature, rule } from '#markmoor'
import { withLabels } from '../shared/labels.js'
import { codeSet } from './code-set.js'
import { codeTab, tabDirective } from './tab.js'
import { gatherTabs, tabSet } from './tab-set.js'

/** Tabs, in the spellings of sphinx-design and sphinx-tabs. They need no script. */
export const tabs: () => Feature = /* @__PURE__ */ defineFeature({
  name: 'tabs',
  setup(_options, _settings, { directives: { code } }) {
    const single = { 'tab-item': tabDirective(), ...(code && { 'code-tab': codeTab(code) }) }
    return {
      directives: withLabels({ 'tab-set': tabSet, 'tab-set-code': codeSet, ...single }),
      rules: [rule.row(Object.keys(single), gatherTabs)],
    }
  },
})
