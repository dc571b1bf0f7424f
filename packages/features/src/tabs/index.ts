import { defineFeature, type Feature } from '#markmoor'
import { codeTab, tabDirective } from './tab.js'
import { tabSet } from './tab-set.js'

/** Tabs, in the spellings of sphinx-design and sphinx-tabs. They need no script. */
export const tabs: () => Feature = /* @__PURE__ */ defineFeature({
  name: 'tabs',
  setup: (_options, _settings, { directives: { code } }) => ({
    directives: { 'tab-set': tabSet, 'tab-item': tabDirective(), ...(code && { 'code-tab': codeTab(code) }) },
  }),
})
