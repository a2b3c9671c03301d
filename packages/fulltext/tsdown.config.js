import shared from '../../tsdown.config.js'

// Each language is an entry of its own, so that a program loads only those that it imports.
export default { ...shared, entry: ['src/index.ts', 'src/languages/??.ts'] }
