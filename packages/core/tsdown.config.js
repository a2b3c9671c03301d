import shared from '../../tsdown.config.js'

export default { ...shared, entry: ['src/index.ts', 'src/extend.ts'] }
