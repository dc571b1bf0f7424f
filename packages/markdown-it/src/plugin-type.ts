// This type is in a file of its own, so that the public types import none of markdown-it's.
import type { Options } from '#core'

export type {} from '#preset'

/** A markdown-it plugin. It takes markdown-it 14 and 15, whose types differ. */
export type Plugin = (md: { core: object; block: object; inline: object }, options?: Options) => void
