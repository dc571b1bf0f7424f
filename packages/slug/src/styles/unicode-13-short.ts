// Written by packages/slug/unicode-13-short.mjs, from unicode-18.0.0.

/** The table of unicode-13.ts, with only those gaps in which a later Unicode has put a letter, mark or digit. */
export const unicode13WordRuns: string =
  'aCApcBwiCdiZrCbvbslYlhIvdBefEphvnRucDDdbhlJecBAnClCyeMbhNybYvqnBzEHzbBvbBRUjdCYicjBqBIbgBIBsGaNwFwMcCsBKsMoByDaDdDrHkpCivOdCnJlFjBBmCcCgHqZuBiCfKdQkLyxHdBUtrHoEBsBPfFZtWlMUbXuDyHkBAmCmEyJioJCaiBVqBqjNGhLbBxdreiEGdHWoIqRbBAccBNsCAiBrIfDbOfCgBXmCUHiBiGDplIocINqoLBlEPjKItBOTMrJg'
