import { defineFeature, defineRole, type Feature, type FeatureParts } from '#core'
import { code, literal, literalRole, placeholderRole } from './code.js'
import { guilabel, menuselection } from './interface.js'
import { kbd } from './kbd.js'
import { download, pep, rfc } from './links.js'
import { roleDefaults } from './options.js'
import { raw } from './raw.js'
import { roleDirective } from './role-directive.js'
import { abbr } from './text.js'

const parts: FeatureParts = {
  roles: {
    strike: defineRole({ tag: 's' }),
    del: defineRole({ tag: 'del' }),
    ins: defineRole({ tag: 'ins' }),
    sub: { ...defineRole({ tag: 'sub' }), aliases: ['subscript'] },
    sup: { ...defineRole({ tag: 'sup' }), aliases: ['superscript'] },
    emphasis: defineRole({ tag: 'em' }),
    strong: defineRole({ tag: 'strong' }),
    dfn: defineRole({ tag: 'dfn' }),
    abbr,
    literal,
    code,
    samp: placeholderRole('samp'),
    file: placeholderRole('file'),
    command: literalRole('strong', 'command'),
    option: literalRole('code', 'option'),
    kbd,
    guilabel,
    menuselection,
    download,
    pep,
    rfc,
    raw,
  },
  directives: { role: roleDirective },
}

/** The built-in roles, and the `role` directive that declares more. */
export const roles: Feature = defineFeature({
  name: 'roles',
  defaults: roleDefaults,
  setup: () => parts,
})()
