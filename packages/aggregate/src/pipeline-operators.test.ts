import { Collection, QueryError } from '@eddydb/core'
import { expect, it } from 'vitest'
import { addPipelineOperators } from './index'

addPipelineOperators()

const order = { key: 1, price: 2, count: 3, to: { city: 'Oslo', zip: '0150' } }

function ordersWith(...documents: object[]) {
  const orders = new Collection<any>({ primaryKey: 'key' } as any)
  orders.insertMany(documents)
  return orders
}

function updated(...stages: any[]) {
  const orders = ordersWith(order)
  orders.updateOne({}, stages)
  return orders.findOne({})
}

it('runs each stage of an update on what the one before has made', () => {
  expect(
    updated(
      { $set: { total: { $multiply: ['$price', '$count'] } } },
      { $unset: ['price', 'to.zip'] },
      { $addFields: { 'to.total': '$total' } },
      { $project: { to: 1 } },
    ),
  ).toStrictEqual({ key: 1, to: { city: 'Oslo', total: 6 } })
  expect(updated({ $replaceRoot: { newRoot: '$to' } })).toStrictEqual({ key: 1, ...order.to })
  expect(updated({ $replaceWith: { n: '$count' } })).toStrictEqual({ key: 1, n: 3 })
})

it('refuses the stages that need other documents', () => {
  expect(() => updated({ $set: {} }, { $match: {} })).toThrow(
    'pipeline[1]: Unknown stage $match. The stages of an update are $project,',
  )
})

it('names a stage that fails on one document, and changes none', () => {
  const orders = ordersWith(order, { key: 2 })
  const update = () => orders.updateMany({}, [{ $replaceWith: '$to' }])
  expect(update).toThrow(QueryError)
  expect(update).toThrow('pipeline[0] ($replaceWith): The new root must be an object')
  expect(orders.find().fetch()).toStrictEqual([order, { key: 2 }])
})

it('computes the fields of a query', () => {
  const fields: any = { count: 1, total: { $multiply: ['$price', '$count'] } }
  expect(ordersWith(order).findOne({}, { fields })).toStrictEqual({ key: 1, count: 3, total: 6 })
})
