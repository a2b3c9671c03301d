import { Collection, modify } from '@eddydb/core'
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

it.each([
  [{ $push: { list: { $each: [1, 3] } } }, [9, 2, 1, 3, 1, 3]],
  [{ $addToSet: { list: { $each: [3, 4] } } }, [9, 2, 1, 3, 4]],
  [{ $pull: { list: { $gt: 1 } } }, [9, 1, 3]],
  [{ $pullAll: { list: [1] } }, [9, 2, 3]],
  [{ $push: { list: { $each: [0], $position: 0 } } }, [0, 1, 2]],
  [{ $push: { list: { $each: [5], $slice: -2 } } }, [2, 5]],
  [{ $pop: { list: 1 } }, [1]],
])('applies %j, made on [1, 2], to an array that has become [9, 2, 1, 3]', (modifier, list) => {
  const [edit] = editsFor([{ id: 1, list: [1, 2] }], (all) => all.updateOne({ id: 1 }, modifier))
  expect(applyMutation({ id: 1, list: [9, 2, 1, 3] }, edit)).toEqual({ id: 1, list })
})

it('leads to the array that the operator gave, whatever its members', () => {
  const member = fc.constantFrom<any>(0, 1, 1n, null, 'a', [1], { a: 1, b: 2 }, { b: 2, a: 1 }, new Date(0))
  const members = fc.array(member, { maxLength: 4 })
  const modifier = fc.oneof(
    members.map(($each) => ({ $push: { 'at.list': { $each } } })),
    members.map(($each) => ({ $push: { 'at.list': { $each, $position: 1, $slice: 4 } } })),
    members.map(($each) => ({ $addToSet: { 'at.list': { $each } } })),
    members.map((values) => ({ $pullAll: { 'at.list': values } })),
    member.map((value) => ({ $pull: { 'at.list': value } })),
  )
  fc.assert(
    fc.property(fc.option(members), modifier, (list, change: any) => {
      const before = { id: 1, ...(list && { at: { list } }) }
      const after = modify(before, change)
      expect(applyMutation(before, describeEdit(1, before, after, change))).toEqual(after)
    }),
    { seed: 1, numRuns: 500 },
  )
})
