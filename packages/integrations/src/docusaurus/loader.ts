import type { LoaderContext } from './types.js'

/** A loader that changes nothing. It runs after Docusaurus' own, which gives a remark plugin no way to reach the bundler. */
export default function loader(
  this: LoaderContext & { getOptions(): { track(page: LoaderContext): void } },
  source: string,
): string {
  this.getOptions().track(this)
  return source
}
