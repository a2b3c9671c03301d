import shared from '../../tsdown.config.js'

export default { ...shared, entry: ['src/index.ts', 'src/cli.ts'], platform: 'node', fixedExtension: false }
