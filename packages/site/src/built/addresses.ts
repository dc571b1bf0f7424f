/** A tag's attributes, decoded. */
export type Attributes = Readonly<Record<string, string | undefined>>

/** The attributes that hold an address, by tag. */
const ADDRESSES = new Map(
  Object.entries({
    a: ['href'],
    area: ['href'],
    audio: ['src'],
    embed: ['src'],
    frame: ['src'],
    iframe: ['src'],
    img: ['src', 'srcset'],
    link: ['href'],
    object: ['data'],
    script: ['src'],
    source: ['src', 'srcset'],
    track: ['src'],
    video: ['src', 'poster'],
  }),
)

/** The tags that need a file, and can do nothing with a page. */
const EMBEDS = new Set(['audio', 'img', 'link', 'script', 'source', 'track', 'video'])

/** The kinds of `<link>` that a browser loads. The others, such as `alternate`, may be of another build. */
const LOADED = /\b(?:stylesheet|icon|manifest|(?:module)?preload)\b/i

/** One image of a `srcset`. Its address may have commas, but does not end in one. */
const CANDIDATE = /([^\s,]\S*?)(?:,+(?=\s|$)|(?=\s|$)[^,]*)/g

/** The addresses in a tag. */
export function addressesOf(name: string, attributes: Attributes): { url: string; isEmbedded: boolean }[] {
  const keys = ADDRESSES.get(name)
  if (!keys || (name === 'link' && !LOADED.test(attributes.rel ?? ''))) return []
  const found = []
  for (const key of keys) {
    const value = attributes[key]?.trim()
    if (!value) continue
    const urls = key === 'srcset' ? [...value.matchAll(CANDIDATE)].map(([, url = '']) => url) : [value]
    for (const url of urls) found.push({ url, isEmbedded: EMBEDS.has(name) })
  }
  return found
}
