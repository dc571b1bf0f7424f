export type { IntegrationOptions } from '../shared/options.js'
