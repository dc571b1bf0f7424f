import { type Directive, defineDirective, h } from '#core'

/** The notes of when something was added, changed, deprecated or removed. */
export const versionNotes: Record<string, Directive> = {
  versionadded: versionNote('versionadded', 'added', 'New in version {version}'),
  versionchanged: versionNote('versionchanged', 'changed', 'Changed in version {version}'),
  deprecated: versionNote('deprecated', 'deprecated', 'Deprecated since version {version}'),
  versionremoved: versionNote('versionremoved', 'removed', 'Removed in version {version}'),
}

function versionNote(kind: string, labelClass: string, english: string): Directive {
  return defineDirective({
    aliases: [`version-${labelClass}`],
    arguments: { required: 1, optional: 1, spaces: true },
    body: 'markdown',
    run({ args: [version, remark], body }, { parseInline, settings }) {
      const template = settings.titles[kind] ?? english
      const words = template.includes('{version}')
        ? template.split('{version}').join(version)
        : `${template} ${version}`

      // As in Sphinx, the first paragraph runs on from the label.
      const blocks = body.blocks()
      const opening = remark === undefined && blocks[0]?.kind === 'paragraph' ? blocks.shift() : undefined
      const text = remark === undefined ? opening?.inner : parseInline(remark)
      const ending = text || blocks.length > 0 ? ': ' : '.'
      return h(
        'div',
        { class: kind },
        h('p', {}, h('span', { class: ['versionmodified', labelClass] }, words + ending), text),
        blocks.map(({ whole }) => whole),
      )
    },
  })
}
