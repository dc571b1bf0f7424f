import type { AttributeList } from '#ids'
import type { WrittenOption } from './rules.js'

/** An attribute list as the options of a role or directive, where an id is the `name`. */
export function attributesAsOptions({ id, classes, pairs }: AttributeList): WrittenOption[] {
  const options = pairs.map(([name, value]) => ({ name: name === 'id' ? 'name' : name, value, line: 0 }))
  if (classes.length > 0) options.unshift({ name: 'class', value: classes.join(' '), line: 0 })
  if (id) options.unshift({ name: 'name', value: id, line: 0 })
  return options
}
