import { execFileSync } from 'node:child_process'
import { expect, it } from 'vitest'

it('works from the CommonJS build', () => {
  const program = `
    const { Collection, createIndex } = require('@eddydb/core')
    const rows = new Collection({ indices: [createIndex('at', { type: require('@eddydb/spatial').spatial() })] })
    const at = { type: 'Point', coordinates: [1, 2] }
    rows.insert({ id: 'here', at })
    console.log(rows.findOne({ at: { $near: { $geometry: at } } }).id)`
  const cwd = new URL('..', import.meta.url)
  expect(execFileSync(process.execPath, ['-e', program], { cwd, encoding: 'utf8' })).toBe('here\n')
}, 30_000)
