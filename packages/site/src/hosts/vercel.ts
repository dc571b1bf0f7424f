import { match } from 'path-to-regexp'
import { readPlaced } from '../placed/read-placed.js'
import type { HostFile } from './host-file.js'

/** Reads the `redirects` and `rewrites` of a `vercel.json`. */
export function vercelConfig(file: string): HostFile {
  const config = readPlaced(file)
  const general = ['redirects', 'rewrites']
    .flatMap((key) => config.at(key).items)
    .filter((rule) => !rule.at('has').isSet && !rule.at('missing').isSet)
    .map((rule) => ({ from: rule.at('source').text ?? '', to: rule.at('destination') }))
  const rules = general.filter(
    ({ from, to }) => !/^\/(?::\w+\*|\(\.\*\))$/.test(from) || /[:$]\w/.test(to.text ?? ''),
  )
  const senders = rules.flatMap(({ from, to }) => (to.text === undefined ? [] : senderOf(from, to.text)))
  return {
    file,
    rules,
    targetOf: (url) => senders.reduce<string | undefined>((found, send) => found ?? send(url), undefined),
    hasCatchAll: rules.length < general.length,
    addition: (from, to) => ({
      into: config,
      data: {
        redirects: [
          {
            source: encodeURI(from).replace(/[:()*+?{}]/g, '\\$&'),
            destination: encodeURI(to),
            permanent: true,
          },
        ],
      },
    }),
  }
}

/** A pattern that cannot be read sends nothing. */
function senderOf(source: string, destination: string): ((url: string) => string | undefined)[] {
  try {
    const fits = match<Record<string, string | string[]>>(source.replace(/(?<=.)\/$/, ''), {
      sensitive: true,
    })
    return [
      (url) => {
        const found = fits(encodeURI(url))
        if (!found) return undefined
        return destination.replace(/:([a-z]\w*)[*+?]?|\$(\d)/gi, (_, name, number) =>
          [found.params[name ?? number - 1] ?? ''].flat().join('/'),
        )
      },
    ]
  } catch {
    return []
  }
}
