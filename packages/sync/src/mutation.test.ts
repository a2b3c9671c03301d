import { Collection } from '@eddydb/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { applyMutation, describeEdit, editsOf } from './mutation'

function editsFor(documents: any[], write: (collection: Collection<any>) => unknown) {
  const collection = new Collection<any>()
  collection.insertMany(documents)
  const edits: any[] = []
  collection.onCommit((commit) => edits.push(...editsOf(commit, 'id').map(({ edit }) => edit)))
  write(collection)
  return edits
}

it('leads from any version of a document to any other, and leaves the first as it was', () => {
  const field = fc.constantFrom('a', 'b', 'c.d', '__proto__', 'constructor')
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(fc.nat(3), fc.constantFrom(null, undefined, [1], new Date(0)), tie('object')),
    object: fc.array(fc.tuple(field, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
  }))
  const document = fc.array(fc.tuple(field, value), { maxLength: 4 }).map(Object.fromEntries)
  const text = (one) =>
    JSON.stringify(one, (_, part) =>
      part?.constructor === Array || typeof part !== 'object' || !part
        ? (part ?? String(part))
        : Object.entries(part).sort(),
    )
  fc.assert(
    fc.property(document, document, (before, after) => {
      const original = text(before)
      expect(text(applyMutation(before, describeEdit(1, before, after)))).toBe(text(after))
      expect(text(before)).toBe(original)
    }),
    { seed: 1, numRuns: 500 },
  )
  expect(Object.keys(Object.prototype)).toEqual([])
})

it('sends $inc as an increment, also where its parents are missing', () => {
  const [edit] = editsFor([{ id: 1, n: 1, big: 1n }], (all) =>
    all.updateOne({ id: 1 }, { $inc: { n: 2, 'votes.up': 1, big: 5n }, $set: { t: 'x' } }),
  )
  expect(applyMutation({ id: 1, n: 10, big: 2n, votes: { up: 3, down: 1 } }, edit)).toEqual({
    id: 1,
    n: 12,
    big: 7n,
    votes: { up: 4, down: 1 },
    t: 'x',
  })
})

it('takes an array as one value, even under $inc', () => {
  const [edit] = editsFor([{ id: 1, list: [{ n: 1 }] }], (all) => all.updateOne({ id: 1 }, { $inc: { 'list.0.n': 1 } }))
  expect(edit).toMatchObject({ inc: [], set: [[['list'], [{ n: 2 }]]] })
})

it('keeps the fields of two clients who both create one nested object', () => {
  const [edit] = editsFor([{ id: 1 }], (all) => all.updateOne({ id: 1 }, { $set: { 'likes.ann': true } }))
  expect(applyMutation({ id: 1, likes: { bob: true } }, edit)).toEqual({ id: 1, likes: { ann: true, bob: true } })
})

it('describes documents that take each other’s ids', () => {
  const documents = [
    { id: 1, a: 1 },
    { id: 2, b: 2 },
  ]
  const rows = new Map<number, any>(documents.map((one) => [one.id, one]))
  for (const edit of editsFor(documents, (all) => all.updateMany({}, { $inc: { id: 1 } }))) {
    rows.set(edit.id, applyMutation(rows.get(edit.id), edit))
  }
  expect([1, 2, 3].map((id) => rows.get(id))).toEqual([undefined, { id: 2, a: 1 }, { id: 3, b: 2 }])
})
