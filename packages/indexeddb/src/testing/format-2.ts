import { format1 } from './format-1'

const head = {
  collection: 'notes',
  epoch: 'p5w1n8c4',
  repairs: 0,
  version: 2,
  primaryKey: '_id',
  pages: [4, 2],
  folded: 9,
  pagesWeight: 120,
}
const other = { ...head, collection: 'other', epoch: 'b2v7', version: 1, primaryKey: 'id', pages: [], folded: 0 }
const ours = { collection: 'notes', epoch: 'p5w1n8c4', weight: 700, entries: [] }

/** A database of format 2, as [key, value] pairs by store. Users have such data: never change this file. */
export const format2 = {
  heads: [
    [['notes', 'h7'], head],
    [['other', 'h2'], other],
  ],
  pages: format1.pages,
  log: [
    // It is folded already, but its deletion was interrupted.
    [8, { ...ours, entries: [{ id: 'a', remove: true }] }],
    [10, { ...ours, weight: 0, rewritten: head }],
    [12, { ...ours, documents: [{ _id: 'e', big: 5n }] }],
    [
      13,
      {
        ...ours,
        entries: [
          { id: 'a', set: [[['meta', 'stars'], 2]], unset: [['meta', 'draft']] },
          { id: 'd', remove: true },
          { id: 'c', replace: { _id: 'c', title: 'replaced' } },
        ],
      },
    ],
    [14, { collection: 'other', epoch: 'b2v7', weight: 700, entries: [{ id: 1, insert: { id: 1 } }] }],
    // From a tab that had missed the migration.
    [15, { ...ours, epoch: 'k3x9q2m7', entries: [{ id: 'late', insert: { id: 'late' } }] }],
  ] as [number, object][],
  seals: [[['notes', 'k3x9q2m7'], { epochs: ['k3x9q2m7'] }]],
  damaged: [],
  'log-1': [],
}

export { format1Documents as format2Documents } from './format-1'
