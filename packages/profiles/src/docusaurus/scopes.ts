import { join } from 'node:path'
import type { LabelScope } from '#site/public'
import { isInside } from '../shared/tools.js'
import type { Collection } from './collections.js'
import type { Routes } from './routes.js'
import type { Locale } from './settings.js'

/** Which pages share labels. In each locale, a version of the docs stands alone, unless it is the main one. */
export class Scopes {
  private readonly scopes: (LabelScope & { sources: string[] })[]

  constructor(collections: readonly Collection[], locales: readonly Locale[], routes: Routes) {
    const isApart = ({ isOtherVersion, whyUnbuilt }: Collection) => isOtherVersion || whyUnbuilt
    const groups = [
      collections.filter((each) => !isApart(each)),
      ...collections.filter(isApart).map((each) => [each]),
    ]
    this.scopes = locales.flatMap((locale, index) =>
      groups.map((group) => ({
        folder: group[0]?.folder ?? locale.folder,
        files: routes.pages
          .filter((page) => page.locale === locale && group.includes(page.collection))
          .map(({ file }) => file),
        sources: group.flatMap(({ folder, translations }) => [
          join(locale.folder, translations),
          ...(index === 0 ? [folder] : []),
        ]),
      })),
    )
  }

  /** The scope of a page, or of a partial beside it. */
  of(file: string): LabelScope {
    const { scopes } = this
    return (
      scopes.findLast(({ sources }) => sources.some((each) => isInside(each, file))) ??
      (scopes[0] as LabelScope)
    )
  }
}
