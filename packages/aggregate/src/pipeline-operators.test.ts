import { QueryError } from '@eddydb/core'
import { defineOperators } from '@eddydb/core/extend'
import { expect, it, vi } from 'vitest'
import { addPipelineOperators } from './index'

vi.mock('@eddydb/core/extend', { spy: true })

addPipelineOperators()
const compile = vi.mocked(defineOperators).mock.calls[0]![0].pipeline!
const order = Object.freeze({ key: 1, price: 2, count: 3, to: Object.freeze({ city: 'Oslo', zip: '0150' }) })

it('runs each stage on what the one before has made', () => {
  const stages = [
    { $set: { total: { $multiply: ['$price', '$count'] } } },
    { $unset: ['price', 'to.zip'] },
    { $addFields: { 'to.total': '$total' } },
    { $project: { to: 1 } },
  ]
  expect(compile(stages, 'key')(order)).toStrictEqual({ key: 1, to: { city: 'Oslo', total: 6 } })
  expect(compile([{ $replaceRoot: { newRoot: '$to' } }], 'key')(order)).toStrictEqual(order.to)
  expect(compile([{ $replaceWith: { n: '$count' } }], 'key')(order)).toStrictEqual({ n: 3 })
  expect(compile([], 'key')(order)).toStrictEqual(order)
})

it('refuses the stages that need other documents, and names a stage that fails', () => {
  expect(() => compile([{ $set: {} }, { $match: {} }], 'key')).toThrow(
    'pipeline[1]: Unknown stage $match. The stages of an update are $project,',
  )
  const rewrite = compile([{ $replaceWith: '$price' }], 'key')
  expect(() => rewrite(order)).toThrow(QueryError)
  expect(() => rewrite(order)).toThrow('pipeline[0] ($replaceWith): The new root must be an object')
})
