import type { PlacedValue } from '../placed/config-value.js'

/** A file in which a host is told to redirect. Rules that hold for some requests only are left out. */
export interface HostFile {
  file: string
  /** Whether it may not be this site's, as when it is above the site's folder and does not name that. It is still followed. */
  mayBeOthers?: boolean
  rules: readonly HostRule[]
  /** Where a URL is sent, if anywhere. */
  targetOf(url: string): string | undefined
  /** Whether a last rule answers every other URL with one page, as that of an app does. */
  hasCatchAll: boolean
  /** How a rule is added. The first rule that fits counts, so it comes before any pattern. */
  addition(from: string, to: string): { into: PlacedValue; data: Record<string, unknown> } | Insertion
}

/** A redirect, or a rewrite, which serves the target at the old URL. */
export interface HostRule {
  from: string
  to: PlacedValue
}

/** Whole lines, and the offset at which they go. */
export interface Insertion {
  offset: number
  lines: string
}
