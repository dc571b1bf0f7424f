import { Buffer, isAscii, isUtf8 } from 'node:buffer'
import type { Point } from '#core'

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be'

/** A file's text, with what it takes to write the same bytes again. */
export interface Decoded {
  text: string
  encoding: Encoding
  /** The byte-order mark that stood before the text, or `''`. */
  mark: string
}

/** A fault at a point of a file: bytes in no encoding that can be told for sure, or broken JSON. */
export class UnreadableText extends Error {
  constructor(
    message: string,
    readonly point: Point = { line: 1, column: 1 },
  ) {
    super(message)
  }
}

const SAMPLE_SIZE = 4096

/** Decodes UTF-8 and UTF-16. A legacy code page is refused, since a wrong guess would change ids. */
export function decode(bytes: Buffer): Decoded {
  const encoding = encodingOf(bytes)
  if (encoding === 'utf-8' && !bytes.includes(0) && !isUtf8(bytes)) throw legacyError(bytes)
  const whole = strictly(bytes, encoding)
  if (whole === undefined) {
    throw new UnreadableText(
      'it is binary, damaged, or in an encoding other than UTF-8 and UTF-16. Save it as UTF-8.',
    )
  }
  const text = whole.replace(/^\uFEFF+/, '')
  return { text, encoding, mark: whole.slice(0, whole.length - text.length) }
}

/** The reverse of `decode`. */
export function encode({ text, encoding, mark }: Decoded): Buffer {
  const bytes = Buffer.from(mark + text, encoding === 'utf-8' ? 'utf8' : 'utf16le')
  return encoding === 'utf-16be' ? bytes.swap16() : bytes
}

function encodingOf(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const sample = bytes.subarray(0, SAMPLE_SIZE)
  if (!sample.includes(0)) return 'utf-8'
  // With no mark, UTF-16 shows by the zero byte of each ASCII character, which is always on one side.
  const zeros = (side: number) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length
  const lead = zeros(1) - zeros(0)
  if (Math.abs(lead) < Math.max(2, sample.length / 50)) return 'utf-8'
  return lead > 0 ? 'utf-16le' : 'utf-16be'
}

function strictly(bytes: Buffer, encoding: Encoding): string | undefined {
  if (encoding === 'utf-8' && bytes.includes(0)) return undefined
  if (encoding === 'utf-8') return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8')
  try {
    const text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes)
    return text.includes('\0') ? undefined : text
  } catch {
    return undefined
  }
}

function legacyError(bytes: Buffer): UnreadableText {
  const repaired = Buffer.from(bytes.toString())
  const offset = bytes.findIndex((byte, index) => byte !== repaired[index])
  const lines = bytes
    .subarray(0, offset)
    .toString()
    .split(/\r\n?|\n/)
  const byte = bytes.at(offset)?.toString(16).toUpperCase()
  return new UnreadableText(
    `the byte 0x${byte} in line ${lines.length} is not UTF-8. The file may be in a legacy code page, such as Windows-1252. Save it as UTF-8.`,
    { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 },
  )
}
