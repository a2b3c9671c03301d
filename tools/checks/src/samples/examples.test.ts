import { expect, test } from 'vitest'
import { packages } from '../workspace'
import { compileExamples } from './examples'

const text = `
/**
 * Uses its package, core, core/extend and the ambient names.
 *
 * @example
 * const text: string = stringify(mutableCopy(rows))
 * watch(() => todos.find({ done: false }), console.log)
 * @example
 * import { Collection } from '@eddydb/core'
 * const { parse } = JSON
 * const todos = new Collection<Todo>()
 * @see the manual, which is no code
 */
export class Good {
  /**
   * @example
   * todos.insert({ title: 7, done: false })
   * aggregate(todos, [])
   * manager.noSuchMethod()
   */
  bad() {}
}
`

test('gives the errors of examples with their lines in the source, and accepts the rest', { timeout: 60_000 }, () => {
  const pkg = packages.find(({ name }) => name === 'codec')!
  expect(compileExamples([{ pkg, path: 'good.ts', text }])).toEqual({
    count: 3,
    problems: [
      expect.stringMatching(/^good.ts:17: .*'number' is not assignable to type 'string'/s),
      expect.stringMatching(/^good.ts:18: Cannot find name 'aggregate'/),
      expect.stringMatching(/^good.ts:19: Property 'noSuchMethod' does not exist/),
    ],
  })
})
