import type { Context } from '#markmoor'

// Letters that have no decomposition, and that Sphinx spells in ASCII.
const LETTERS = 'øđħıłŧƀƃƈƌƒƙƚƞƥƫƭƴƶǥȥȴȵȶȷȼȿɀɇɉɋɍɏßæœȸȹ'
const SPELLINGS = [...'odhiltbbcdfklnpttyzgzlntjcszejqry', 'sz', 'ae', 'oe', 'db', 'qp']

const given = () => ({ ids: new Set<string>(), serial: 0 })

/** Sphinx's id of a term. One that has no ASCII in it, or whose id is taken, gets a number. */
export function termId(term: string, context: Context): string {
  const state = context.state(given)
  let id = [...`term-${term}`]
    .map((letter) => SPELLINGS[LETTERS.indexOf(letter)] ?? letter)
    .join('')
    .normalize('NFKD')
    .replace(/\P{ASCII}/gu, '')
    .replace(/[^\w.]+/g, '-')
    .replace(/-$/, '')
  while (id === 'term' || state.ids.has(id)) id = `term-${state.serial++}`
  state.ids.add(id)
  return id
}
