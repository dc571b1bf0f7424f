import { escapeHtml } from '#ids'

export { escapeHtml }

/** Escapes text so that a regular expression matches it literally. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
}

/** Replaces each `{key}` of a template that `values` has. */
export function fillTemplate(template: string, values: Record<string, string>): string {
  return template.replace(/\{(\w+)\}/g, (whole, key) =>
    Object.hasOwn(values, key) ? `${values[key]}` : whole,
  )
}

/** A name as reStructuredText compares names: whatever its case and spacing. */
export function normalizeName(name: string): string {
  return squeeze(name).toLowerCase()
}

/** A text with one space between its words, and none around them. */
export function squeeze(text: string): string {
  return text.trim().replace(/\s+/g, ' ')
}

/** The message of whatever was thrown. */
export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** An element's opening tag. */
export function openingTag(tag: string, attributes: Readonly<Record<string, string>>): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`)
  return `<${tag}${written.join('')}>`
}
