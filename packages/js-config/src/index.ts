// Reads the settings of a generator whose config is a program, from its source alone.
export { type JsConfig, type Read, readJsConfig } from './modules.js'
export { type Place, placesOf } from './places.js'
export { apply as resultOf } from './statements.js'
export { textFunction } from './text-functions.js'
export {
  Call,
  type Fields,
  Imported,
  isFields,
  knownPart,
  knownText,
  REST,
  Unknown,
  usualValue,
  type Value,
  valueAt,
} from './values.js'
