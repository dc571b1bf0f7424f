import type { Context } from '#markmoor'
import { sphinxId } from '../shared/sphinx-id.js'

const given = () => ({ ids: new Set<string>(), serial: 0 })

/** Sphinx's id of a term. One that has no ASCII in it, or whose id is taken, gets a number. */
export function termId(term: string, context: Context): string {
  const state = context.state(given)
  let id = sphinxId(`term-${term}`)
  while (id === 'term' || state.ids.has(id)) id = `term-${state.serial++}`
  state.ids.add(id)
  return id
}
