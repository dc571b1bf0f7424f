import { unzlibSync } from 'fflate'

declare const TextDecoder: new () => { decode(bytes: Uint8Array): string }

/** Something that a Sphinx project documents. */
export interface DocumentedObject {
  name: string
  /** Its domain and kind, such as `py:class`. */
  type: string
  /** Its address, from the project's top. */
  path: string
  /** What a link shows, where that is not the name. */
  title: string | undefined
}

const HEADER = '# Sphinx inventory version 2'
const HEADER_LINES = 4
const NEWLINE = 0x0a
const ENTRY = /^(.+?) +(\S+:\S+) +-?\d+ (\S*) +(.*?)\r?$/gm

const known = new WeakMap<Uint8Array, Map<string, DocumentedObject[]>>()

/** The objects of an `objects.inv`, by their names in lower case. Throws if it is none. */
export function readObjects(bytes: Uint8Array): Map<string, DocumentedObject[]> {
  const objects = known.get(bytes) ?? new Map<string, DocumentedObject[]>()
  if (known.has(bytes)) return objects
  let start = 0
  for (let line = 0; line < HEADER_LINES; line++) start = bytes.indexOf(NEWLINE, start) + 1
  const decoder = new TextDecoder()
  if (!decoder.decode(bytes.subarray(0, start)).startsWith(HEADER))
    throw new Error(`it does not start with "${HEADER}"`)
  for (const [, name = '', type = '', path = '', title] of decoder
    .decode(unzlibSync(bytes.subarray(start)))
    .matchAll(ENTRY)) {
    const key = name.toLowerCase()
    const object = {
      name,
      type,
      path: path.replace(/\$$/, () => name),
      title: title === '-' ? undefined : title,
    }
    objects.set(key, [...(objects.get(key) ?? []), object])
  }
  known.set(bytes, objects)
  return objects
}
