import { type Directive, defineDirective, type Element, h, type Output, option } from '#markmoor'
import { accepted } from '../shared/accepted.js'
import { tabOf, titleOf } from './tab.js'
import { sideBySide } from './tab-set.js'

/** A fence and all up to its end, with the directive's name if it is one. */
const FENCED = /^(([`~:])\2{2,}) *(?:\{([\w-]+)\})? *(\S*).*\n(?:(?!\1\2* *$).*\n)*(?:\1.*)?/gm

/** A set of tabs with one for each block of code in its body, under the name of its language. */
export const codeSet: Directive = /* @__PURE__ */ defineDirective({
  body: 'verbatim',
  options: { 'sync-group': option.string, 'no-sync': option.flag, ...accepted('class-set class-item') },
  run({ body, bodyLine, options }, context) {
    const blocks = [...`${body}\n`.matchAll(FENCED)]
    let [line, end] = [bodyLine, 0]
    const parseUpTo = (index: number) => {
      const markdown = body.slice(end, index)
      const content = markdown.trim() && context.parseBlocks(markdown, { line })
      line += markdown.split('\n').length - 1
      end = index
      return content
    }
    const others: Output[] = []
    const tabs: Element[] = []
    for (const { 0: source, 3: directive, 4: argument = '', index } of blocks) {
      const ofFile = /^:?language: *(\S+)/m.exec(source)?.[1] ?? argument.replace(/.*\./, '')
      const language = (directive === 'literalinclude' ? ofFile : argument) || 'text'
      others.push(parseUpTo(index))
      const key = options['no-sync'] ? undefined : language
      tabs.push(
        tabOf({ title: titleOf(language), panel: parseUpTo(index + source.length), key, options: {} }),
      )
    }
    others.push(parseUpTo(body.length))
    const set = sideBySide(tabs, context, options['sync-group'] ?? 'code')
    return h('div', { class: 'markmoor-tab-set' }, others, set)
  },
})
