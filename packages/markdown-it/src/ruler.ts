// A ruler's list of rules is private, and differs between markdown-it and markdown-exit. These use its methods alone.
import type { Ruler } from 'markdown-it'

/** Replaces a rule by one that calls it. A ruler hands out its rules by position, not by name. */
export function wrapRule<Args extends unknown[], Result>(
  ruler: Ruler<Args, Result>,
  name: string,
  wrap: (original: (...args: Args) => Result) => (...args: Args) => Result,
): void {
  const enabledCount = ruler.getRules('').length
  ruler.enable(name)
  const before = ruler.getRules('')
  const probe = () => undefined as Result
  ruler.at(name, probe)
  ruler.at(name, wrap(before[ruler.getRules('').indexOf(probe)] as (...args: Args) => Result))
  if (before.length > enabledCount) ruler.disable(name)
}

/** A ruler's rule of some name, if it has one that is turned on. */
export function ruleNamed<Args extends unknown[], Result>(
  ruler: Ruler<Args, Result>,
  name: string,
): ((...args: Args) => Result) | undefined {
  const all = ruler.getRules('')
  ruler.disable(name, true)
  const others = ruler.getRules('')
  if (others.length < all.length) ruler.enable(name)
  return all.find((rule, index) => rule !== others[index])
}
