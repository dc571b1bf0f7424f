import { defineFeature, type Feature, h, type QuoteRule, rule, target } from '#markmoor'

const alert: QuoteRule = {
  pattern: /\[!(note|tip|important|warning|caution)\]/i,
  run({ match: [marker, written = ''], body }, { settings }) {
    // As on GitHub, an alert needs something to say. While streaming, that may be yet to come.
    if (body.blocks().length === 0 && !settings.streaming) return h('blockquote', {}, h('p', {}, marker))
    const kind = written.toLowerCase()
    const title = settings.titles[kind] ?? kind.charAt(0).toUpperCase() + kind.slice(1)
    const heading = h('p', { class: 'admonition-title' }, title)
    return target(h('aside', { class: ['admonition', kind], role: 'note' }, heading, body), { title })
  },
}

/** GitHub's `> [!NOTE]` and its four siblings, as the admonitions of the same names. */
export const alerts: () => Feature = /* @__PURE__ */ defineFeature({
  name: 'alerts',
  setup: () => ({ rules: [rule.quote(alert)] }),
})
