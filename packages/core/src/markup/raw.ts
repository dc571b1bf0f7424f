import type { Context } from '../define/contexts.js'

/** Stops some markup unless the site allows raw HTML. `what` starts the message. */
export function expectRawAllowed(context: Context, what: string): void {
  if (!context.settings.allowRaw)
    context.fail('disabled', `${what} is off until the site sets the allowRaw option.`)
}

/** Whether HTML is among the formats that raw text is written for. */
export function isForHtml(formats: string): boolean {
  return formats.toLowerCase().split(/\s+/).includes('html')
}
