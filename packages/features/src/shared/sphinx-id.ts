// Letters that have no decomposition, and that Sphinx spells in ASCII.
const LETTERS = 'øđħıłŧƀƃƈƌƒƙƚƞƥƫƭƴƶǥȥȴȵȶȷȼȿɀɇɉɋɍɏßæœȸȹ'
const SPELLINGS = [...'odhiltbbcdfklnpttyzgzlntjcszejqry', 'sz', 'ae', 'oe', 'db', 'qp']

/** What Sphinx makes of a name for the id of a term or an object. Unlike a heading's, it keeps case, dots and `_`. */
export function sphinxId(name: string): string {
  return [...name]
    .map((letter) => SPELLINGS[LETTERS.indexOf(letter)] ?? letter)
    .join('')
    .normalize('NFKD')
    .replace(/\P{ASCII}/gu, '')
    .replace(/[^\w.]+/g, '-')
    .replace(/^[-\d._]+|-$/g, '')
}
