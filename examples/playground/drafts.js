// What people type, kept in the browser's storage. Each draft has its own key, so that tabs do not overwrite one another.
const PREFIX = 'markmoor-draft-'

/** The drafts that the storage would not take, because it is full or turned off. */
const unsaved = new Map()

/** Runs something that uses the storage, and gives `undefined` if the browser refuses. */
export function tryStorage(work) {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** The keys of all drafts, the oldest first. */
export function draftKeys() {
  const keys = new Set([...(tryStorage(() => Object.keys(localStorage)) ?? []), ...unsaved.keys()])
  return [...keys].filter((key) => key.startsWith(PREFIX)).sort()
}

export const readDraft = (key) => unsaved.get(key) ?? tryStorage(() => localStorage.getItem(key)) ?? undefined

export const hasUnsavedDrafts = () => unsaved.size > 0

/** Keeps a text under a key, or as a new draft, and gives the key. */
export function saveDraft(text, key = PREFIX + Date.now()) {
  unsaved.set(key, text)
  tryStorage(() => {
    localStorage.setItem(key, text)
    unsaved.delete(key)
  })
  return key
}

export function deleteDraft(key) {
  unsaved.delete(key)
  tryStorage(() => localStorage.removeItem(key))
}

/** A draft's first line with a word in it, after any front matter. */
export function titleOf(text) {
  const [line = 'Empty'] =
    /[\p{L}\p{N}].{0,29}/u.exec(text.replace(/^---\n.*?\n---\n/s, '').replace(/[{}]/g, '')) ?? []
  return line.trim()
}
