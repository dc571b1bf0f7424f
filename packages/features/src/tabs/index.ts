import { defineFeature, type Feature } from '#markmoor'
import { codeTab, tab } from './tab.js'
import { tabSet } from './tab-set.js'

/** Tabs, in the spellings of sphinx-design and sphinx-tabs. They need no script. */
export const tabs: () => Feature = /* @__PURE__ */ defineFeature({
  name: 'tabs',
  setup: () => ({ directives: { 'tab-set': tabSet, 'tab-item': tab, 'code-tab': codeTab } }),
})
