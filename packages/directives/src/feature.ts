import { aBoolean, aNumberFormat, defineFeature, type Feature, isRecord, shape } from '#core'
import { admonition, namedAdmonitions } from './admonitions.js'
import { classDirective, container } from './classes.js'
import { code } from './code.js'
import { contents } from './contents.js'
import { epigraph } from './epigraph.js'
import { figure, imageDirective } from './images.js'
import { include, literalinclude } from './include.js'
import { listTable } from './list-table.js'
import { optionList } from './option-list.js'
import { captionSequences, directiveDefaults } from './options.js'
import { raw } from './raw.js'
import { table } from './table.js'
import { details, rubric, sidebar, topic } from './titled-blocks.js'
import { versionNotes } from './versions.js'

const formats = shape({
  figure: aNumberFormat,
  table: aNumberFormat,
  code: aNumberFormat,
  section: aNumberFormat,
})

/** The built-in directives. */
export const directives: Feature = defineFeature({
  name: 'directives',
  defaults: directiveDefaults,
  checks: { numberFigures: (value, name) => (isRecord(value) ? formats : aBoolean)(value, name) },
  setup: (options) => ({
    sequences: captionSequences(options),
    directives: {
      ...namedAdmonitions,
      admonition,
      ...versionNotes,
      details,
      topic,
      sidebar,
      rubric,
      epigraph,
      container,
      class: classDirective,
      image: imageDirective,
      figure,
      code,
      table,
      'list-table': listTable,
      'option-list': optionList,
      contents,
      raw,
      include,
      literalinclude,
    },
  }),
})()
