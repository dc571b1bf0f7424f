import type { Profile } from './profile.js'

/** The generators that are found by their config files. */
export const GENERATORS: readonly Profile[] = []
