import { Collection } from '@eddydb/core'
import { expectTypeOf } from 'vitest'
import { aggregate, type Pipeline } from '../index'

// Never run: `tsc` checks it.

interface User {
  id: string
  name: string
}
interface Post {
  id: string
  by: string
  views: number
  tags: string[]
  meta?: { lang: string }
}
const users = new Collection<User>()
const posts = new Collection<Post>()

expectTypeOf(
  aggregate(posts, [{ $match: { views: 1 } }, { $sort: { views: -1 } }, { $limit: 1 }]).fetch(),
).toEqualTypeOf<Post[]>()
expectTypeOf(aggregate(posts, [{ $count: 'n' }]).fetch()).toEqualTypeOf<{ n: number }[]>()
expectTypeOf(
  aggregate(posts, [
    { $unwind: '$tags' },
    {
      $group: {
        _id: { tag: '$tags' },
        n: { $sum: 1 },
        mean: { $avg: '$views' },
        lang: { $max: '$meta.lang' },
        by: { $addToSet: '$by' },
      },
    },
  ]).fetch(),
).toEqualTypeOf<{ _id: { tag: string }; n: number; mean: number; lang: string | null; by: string[] }[]>()
expectTypeOf(
  aggregate(posts, [
    { $lookup: { from: users, localField: 'by', foreignField: 'id', as: 'by' } },
    { $unwind: '$by' },
    { $addFields: { double: { $multiply: ['$views', 2] } } },
    { $project: { double: 1, name: '$by.name' } },
  ]).fetch(),
).toEqualTypeOf<{ id: string; double: number; name: string }[]>()
expectTypeOf(aggregate(users, [{ $project: { id: 0 } }]).fetch()).toEqualTypeOf<{ name: string }[]>()
expectTypeOf(aggregate(users, [{ $project: { id: 0, name: 1 } }]).fetch()).toEqualTypeOf<{ name: string }[]>()
expectTypeOf(aggregate<User>(posts, [] as Pipeline).fetch()).toEqualTypeOf<User[]>()
expectTypeOf(aggregate(posts, [] as Pipeline).fetch()).toEqualTypeOf<Record<string, unknown>[]>()
// @ts-expect-error -- no such stage
aggregate(posts, [{ $facet: {} }])
