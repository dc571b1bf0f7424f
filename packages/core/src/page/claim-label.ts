import { normalizeName } from '../text/escape.js'
import type { IdRecord, Subject } from './ids.js'
import type { Page } from './page.js'
import type { Place } from './sources.js'

/** Takes the id of a label, and reports a name that is taken. */
export function claimLabel(page: Page, name: string, subject: Subject, place: Place): IdRecord {
  const { ids } = page
  const wanted = ids.plan?.labels.get(name)?.shift() ?? ids.idOfLabel(name)
  // Where a style leaves nothing of the name, it counts as it does for a heading.
  const record = wanted
    ? ids.claim(wanted, 'target', subject, place)
    : ids.add(ids.slugger.slug(name), 'target', subject, place)
  if ((!wanted || record.id === wanted) && ids.names.has(normalizeName(name))) {
    page.messages.add(
      place,
      'duplicate-id',
      `The label "${name}" is taken. Names match whatever their case or spacing.`,
    )
  }
  nameRecord(page, name, record)
  return record
}

/** Makes a name the label of an id. */
export function nameRecord(page: Page, name: string, record: IdRecord, names?: Map<string, IdRecord>): void {
  record.label = normalizeName(name)
  page.ids.name(name, record, names)
}
