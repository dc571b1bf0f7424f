import { defineRole, h, type Output, option, type Role, type RunContext } from '#markmoor'

/** GitHub's icons by name, as `@primer/octicons` has them. */
export type Octicons = Readonly<
  Record<string, { heights: Readonly<Record<string, { width: number; path: string } | undefined>> }>
>

/** The classes by which the stylesheet of an icon font knows each role. */
const FONTS = {
  fa: 'fa',
  fas: 'fas',
  fab: 'fab',
  far: 'far',
  'material-regular': 'material-icons',
  'material-outlined': 'material-icons-outlined',
  'material-round': 'material-icons-round',
  'material-sharp': 'material-icons-sharp',
  'material-twotone': 'material-icons-two-tone',
}

/** Icons, whose text is `name;size;classes`. The pictures are the site's: its `octicons`, or a font that it loads. */
export function iconRoles(octicons: Octicons): Record<string, Role> {
  const fromFonts = Object.entries(FONTS).map(([role, font]) => [
    role,
    iconRole((name, rest) => {
      const isAwesome = role.startsWith('fa')
      const classes = isAwesome ? [`fa-${name}`, ...classesIn(rest[0])] : classesIn(rest[1])
      return h('span', {
        class: ['markmoor-icon', font, ...classes],
        'data-icon': name,
        'aria-hidden': 'true',
      })
    }),
  ])
  const octicon = iconRole((name, [size = '1em', classes], context) => {
    const attributes = {
      class: ['markmoor-icon', 'octicon', `octicon-${name}`, ...classesIn(classes)],
      'aria-hidden': 'true',
    }
    const [height, drawing] = Object.entries(octicons[name]?.heights ?? {})[0] ?? []
    if (!drawing && Object.keys(octicons).length > 0)
      context.report('invalid-argument', `There is no octicon "${name}".`)
    if (!drawing) return h('span', attributes)
    const paths = [...drawing.path.matchAll(/ d="([^"]*)"/g)].map(([, d]) => h('path', { d }))
    const viewBox = `0 0 ${drawing.width} ${height}`
    return h('svg', { ...attributes, viewBox, height: size, fill: 'currentColor' }, paths)
  })
  return { ...Object.fromEntries(fromFonts), octicon }
}

function iconRole(draw: (name: string, rest: string[], context: RunContext) => Output): Role {
  return defineRole({
    content: 'verbatim',
    run({ text }, context) {
      const [name = '', ...rest] = text.split(';').map((part) => part.trim())
      return draw(name, rest, context)
    },
  })
}

function classesIn(text: string | undefined): string[] {
  return text ? option.classList(text) : []
}
