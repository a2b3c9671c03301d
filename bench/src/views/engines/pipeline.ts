import { aggregate, type Pipeline } from '@eddydb/aggregate'
import type { Load } from '../engine'
import { SHOWN_ISSUE } from '../tables'
import { PAGE_LENGTH, PREVIEW_LENGTH, type Related, type View, type ViewRow } from '../views'
import { type Collections, createEngine } from './eddydb'

const leadingStages: Record<View['issues'], Pipeline> = {
  page: [{ $match: { open: true } }, { $sort: { created: -1 } }, { $limit: PAGE_LENGTH }],
  one: [{ $match: { id: SHOWN_ISSUE } }],
  all: [],
}

const author = ({ users }: Collections): Pipeline => [
  { $lookup: { from: users, localField: 'authorId', foreignField: 'id', as: 'author' } },
  { $unwind: '$author' },
]

const commentsAs = (as: string, { comments }: Collections, pipeline: Pipeline): Pipeline => [
  { $lookup: { from: comments, localField: 'id', foreignField: 'issueId', pipeline, as } },
]

const joins: Record<keyof Related, (from: Collections) => Pipeline> = {
  author,
  commentCount: (from) => [
    ...commentsAs('commentCount', from, [{ $count: 'n' }]),
    { $addFields: { commentCount: { $ifNull: [{ $first: '$commentCount.n' }, 0] } } },
  ],
  preview: (from) => commentsAs('preview', from, [{ $sort: { id: -1 } }, { $limit: PREVIEW_LENGTH }]),
  thread: (from) => commentsAs('thread', from, author(from)),
}

/** Each view is the pipeline that one would write for MongoDB. */
export const load: Load<ViewRow> = (tables) =>
  createEngine(tables, ({ issues, related }, from) =>
    aggregate<ViewRow>(from.issues, [...leadingStages[issues], ...related.flatMap((name) => joins[name](from))]),
  )
