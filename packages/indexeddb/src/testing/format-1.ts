/** A database of format 1, as [key, value] pairs by store. Users have such data: never change this file. */
export const format1 = {
  heads: [
    [
      'notes',
      {
        epoch: 'k3x9q2m7',
        version: 2,
        primaryKey: '_id',
        pages: [4, 2],
        folded: 7,
        pagesWeight: 120,
      },
    ],
  ],
  pages: [
    [['notes', 2], { documents: [{ _id: 'c', text: 'third' }, { _id: 'd' }], weight: 40 }],
    [
      ['notes', 4],
      {
        documents: [
          { _id: 'a', at: new Date(1e12), meta: { draft: true, stars: 1 } },
          { _id: 1, bytes: new Uint8Array([1, 2]) },
        ],
        weight: 80,
      },
    ],
  ],
  log: [
    [
      ['notes', 8],
      {
        number: 8,
        weight: 700,
        entries: [
          { id: 'a', set: [[['meta', 'stars'], 2]], unset: [['meta', 'draft']] },
          { id: 'e', insert: { _id: 'e', big: 5n } },
        ],
      },
    ],
    [
      ['notes', 9],
      {
        number: 9,
        weight: 700,
        entries: [
          { id: 'd', remove: true },
          { id: 'c', replace: { _id: 'c', title: 'replaced' } },
        ],
      },
    ],
  ],
  damaged: [],
}

export const format1Documents = [
  { _id: 'a', at: new Date(1e12), meta: { stars: 2 } },
  { _id: 1, bytes: new Uint8Array([1, 2]) },
  { _id: 'c', title: 'replaced' },
  { _id: 'e', big: 5n },
]
