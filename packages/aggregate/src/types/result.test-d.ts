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
aggregate(posts, [{ $out: 'posts' }])
// @ts-expect-error -- a collection is not given by name
aggregate(posts, [{ $unionWith: 'users' }])

// Nested pipelines
expectTypeOf(
  aggregate(users, [
    {
      $lookup: {
        from: posts,
        let: { user: '$id' },
        pipeline: [
          { $match: { $expr: { $eq: ['$by', '$$user'] } } },
          { $lookup: { from: users, localField: 'by', foreignField: 'id', pipeline: [{ $unset: 'id' }], as: 'by' } },
          { $unwind: '$by' },
          { $project: { by: 1, reader: '$$user' } },
        ],
        as: 'posts',
      },
    },
  ]).fetch(),
).toEqualTypeOf<{ id: string; name: string; posts: { id: string; by: { name: string }; reader: string }[] }[]>()
expectTypeOf(
  aggregate(posts, [
    {
      $lookup: {
        from: users,
        let: { v: '$views', post: '$$ROOT' },
        pipeline: [
          {
            $lookup: {
              from: users,
              let: { v: '$name' },
              pipeline: [{ $replaceWith: { inner: '$$v', tags: '$$post.tags' } }],
              as: 'rows',
            },
          },
          { $replaceWith: { outer: '$$v', rows: '$rows' } },
        ],
        as: 'joined',
      },
    },
  ]).fetch()[0]!.joined,
).toEqualTypeOf<{ outer: number; rows: { inner: string; tags: string[] }[] }[]>()
expectTypeOf(
  aggregate(users, [{ $facet: { page: [{ $limit: 9 }], total: [{ $count: 'n' }], all: [] } }]).fetch(),
).toEqualTypeOf<{ page: User[]; total: { n: number }[]; all: User[] }[]>()
expectTypeOf(aggregate(users, [{ $unionWith: posts }]).fetch()).toEqualTypeOf<(User | Post)[]>()
expectTypeOf(
  aggregate(users, [{ $unionWith: { coll: posts, pipeline: [{ $project: { views: 1 } }] } }]).fetch(),
).toEqualTypeOf<(User | { id: string; views: number })[]>()
expectTypeOf(
  aggregate(users, [
    {
      $graphLookup: {
        from: users,
        startWith: '$id',
        connectFromField: 'name',
        connectToField: 'id',
        depthField: 'depth',
        as: 'chain',
      },
    },
  ]).fetch(),
).toEqualTypeOf<{ id: string; name: string; chain: { id: string; name: string; depth: number }[] }[]>()

// Reshaping
expectTypeOf(
  aggregate(posts, [{ $set: { by: '$views' } }, { $unset: ['tags', 'meta'] }, { $unset: 'id' }]).fetch(),
).toEqualTypeOf<{ by: number; views: number }[]>()
expectTypeOf(aggregate(posts, [{ $replaceRoot: { newRoot: '$meta' } }]).fetch()).toEqualTypeOf<{ lang: string }[]>()
expectTypeOf(aggregate(posts, [{ $replaceWith: { n: '$views' } }]).fetch()).toEqualTypeOf<{ n: number }[]>()
expectTypeOf(
  aggregate(users, [{ $replaceWith: { $mergeObjects: ['$$ROOT', { name: { $strLenCP: '$name' } }] } }]).fetch(),
).toEqualTypeOf<{ id: string; name: number }[]>()

// Groups and windows
expectTypeOf(aggregate(posts, [{ $sortByCount: '$meta.lang' }]).fetch()).toEqualTypeOf<
  { _id: string | null; count: number }[]
>()
expectTypeOf(
  aggregate(posts, [{ $bucket: { groupBy: '$views', boundaries: [0, 10], default: 'many' } }]).fetch(),
).toEqualTypeOf<{ _id: 0 | 10 | 'many'; count: number }[]>()
expectTypeOf(
  aggregate(posts, [{ $bucket: { groupBy: '$views', boundaries: [0, 10], output: { by: { $push: '$by' } } } }]).fetch(),
).toEqualTypeOf<{ _id: 0 | 10; by: string[] }[]>()
expectTypeOf(
  aggregate(posts, [
    {
      $group: {
        _id: null,
        best: { $top: { sortBy: { views: -1 }, output: '$by' } },
        worst: { $bottomN: { n: 2, sortBy: { views: -1 }, output: { views: '$views' } } },
        meta: { $mergeObjects: '$meta' },
        middle: { $median: { input: '$views', method: 'approximate' } },
        spread: { $stdDevPop: '$views' },
        sampled: { $stdDevSamp: '$views' },
      },
    },
  ]).fetch(),
).toEqualTypeOf<
  {
    _id: null
    best: string
    worst: { views: number }[]
    meta: { lang?: string }
    middle: number
    spread: number
    sampled: number | null
  }[]
>()
expectTypeOf(
  aggregate(posts, [
    { $project: { views: 1 } },
    {
      $setWindowFields: {
        sortBy: { views: -1 },
        output: {
          place: { $rank: {} },
          total: { $sum: '$views', window: { documents: ['unbounded', -1] } },
          trailing: { $avg: '$views', window: { documents: [-2, 0] } },
          ahead: { $avg: '$views', window: { documents: [1, 'unbounded'] } },
          next: { $shift: { output: '$id', by: 1 } },
        },
      },
    },
  ]).fetch(),
).toEqualTypeOf<
  {
    id: string
    views: number
    place: number
    total: number
    trailing: number
    ahead: number | null
    next: string | null
  }[]
>()
