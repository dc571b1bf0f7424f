// What `@markmoor/ids` takes, so that it bundles no more than it uses. This is no promise to users.
export { type IdMaker, idMaker } from './id-maker.js'
export { ruleOf } from './rules.js'
export { overDefaults, wrongType } from './validate.js'
