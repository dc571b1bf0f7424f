const DAY = 86_400_000

const SHORTHANDS: Record<string, string> = {
  c: '%a %b %e %T %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%D',
  X: '%T',
}

/** C's `strftime`, in English and local time. A field that it does not know stays as written. */
export function formatDate(format: string, date: Date): string {
  const pad = (number: number, width = 2, fill = '0') => String(number).padStart(width, fill)
  const [year, month, day, hours] = [date.getFullYear(), date.getMonth(), date.getDate(), date.getHours()]
  const monthName = date.toLocaleString('en', { month: 'long' })
  const weekday = date.toLocaleString('en', { weekday: 'long' })
  const offset = Math.abs(date.getTimezoneOffset())
  const fields: Record<string, string> = {
    Y: String(year),
    y: pad(year % 100),
    m: pad(month + 1),
    B: monthName,
    b: monthName.slice(0, 3),
    d: pad(day),
    e: pad(day, 2, ' '),
    j: pad((Date.UTC(year, month, day) - Date.UTC(year, 0, 0)) / DAY, 3),
    A: weekday,
    a: weekday.slice(0, 3),
    w: String(date.getDay()),
    H: pad(hours),
    I: pad(hours % 12 || 12),
    p: hours < 12 ? 'AM' : 'PM',
    M: pad(date.getMinutes()),
    S: pad(date.getSeconds()),
    z: (date.getTimezoneOffset() > 0 ? '-' : '+') + pad(Math.floor(offset / 60)) + pad(offset % 60),
    '%': '%',
  }
  const fill = (template: string): string =>
    template.replace(/%(-?)([A-Za-z%])/g, (whole, unpadded: string, letter: string) => {
      const shorthand = SHORTHANDS[letter]
      const field = shorthand ? fill(shorthand) : (fields[letter] ?? whole)
      return unpadded ? field.replace(/^[0 ]+(?=\d)/, '') : field
    })
  return fill(format)
}
