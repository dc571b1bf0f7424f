// Entries of a site's navigation.
import type { ConfigValue, NavigationEntry } from '#site/public'

/** Says that the generator lists all the pages of a folder of its own accord. */
export function allPagesIn(folder: string): NavigationEntry {
  return { follow: () => ({ kind: 'folder', folder }) }
}

/** The entry that a value is, if it is set. */
export function entryAt(written: ConfigValue, follow: NavigationEntry['follow']): NavigationEntry[] {
  return written.isSet ? [{ written, follow }] : []
}

/** Whether nothing is known of a value. It is then one entry, which is counted as not checked. */
export function isUnknown(value: ConfigValue): boolean {
  return value.items[0] === value
}
