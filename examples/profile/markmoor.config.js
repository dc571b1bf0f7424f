import mdbook from './mdbook.js'

export default { profile: mdbook }
