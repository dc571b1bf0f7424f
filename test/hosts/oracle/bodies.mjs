// Compares the bodies of the pages of two builds.
import { selectAll } from 'hast-util-select'
import { filesOf, parsePage } from './built-site.mjs'

/** A line for each tag and text, so that a difference can be shown. */
function linesOf(node) {
  if (node.type === 'text') return [node.value]
  if (node.type !== 'element') return []
  const attributes = Object.entries(node.properties).map(([name, value]) => ` ${name}="${value}"`)
  return [
    `<${node.tagName}${attributes.sort().join('')}>`,
    ...node.children.flatMap(linesOf),
    `</${node.tagName}>`,
  ]
}

/**
 * Gives how many pages were `compared`, and `{ page, before, after }` at the first difference of each that is `changed`.
 * `body` selects what is compared, and `ignore` matches what differs between any two builds, such as a hash.
 */
export function compareBodies(before, after, { body = 'main', ignore } = {}) {
  const [had, has] = [before, after].map((dist) => filesOf(dist).filter((path) => path.endsWith('.html')))
  const changed = []
  let compared = 0
  for (const page of new Set([...had, ...has])) {
    const bodyIn = (dist, pages) =>
      pages.includes(page)
        ? selectAll(body, parsePage(dist, page))
            .flatMap(linesOf)
            .map((line) => (ignore ? line.replaceAll(ignore, '') : line))
        : ['(no such page)']
    const [old, now] = [bodyIn(before, had), bodyIn(after, has)]
    if (old.length + now.length > 0) compared++
    const at = (old.length > now.length ? old : now).findIndex((_, index) => old[index] !== now[index])
    const around = (lines) => lines.slice(Math.max(0, at - 1), at + 4).join('')
    if (at >= 0) changed.push({ page, before: around(old), after: around(now) })
  }
  return { compared, changed }
}
