import { addPipelineOperators, aggregate } from '@eddydb/aggregate'
import { addRareOperators, Collection, createIndex, EddyError, watch } from '@eddydb/core'
import { compileExpression } from '@eddydb/core/extend'
import { addMingoOperators } from '@eddydb/mingo'
import { type Aggregate, type Answer, type Doc, type Find, isDoc, type Question, type Update } from '../question'
import { encode } from '../text'

addRareOperators()
addMingoOperators()
addPipelineOperators()

const INDEXED = ['a', 'b', 'a.a', 'a.b', 'a.0', 'n', 's', 'd', 'tags', 'nums', 'o.x', 'items.x']

// Questions are malformed on purpose at times, so they pass the compiler as `never`.
function collectionOf(documents: Doc[], indexed: string[] = []): Collection {
  const collection = new Collection({ primaryKey: '_id', indices: indexed.map((path) => createIndex(path)) } as never)
  collection.insertMany(documents as never)
  return collection as Collection
}

function attempt(read: () => unknown[]): Answer {
  try {
    return { rows: read() as Doc[] }
  } catch (error) {
    return error instanceof EddyError ? { refusal: error.message } : { crash: String(error) }
  }
}

/** The questions of a batch share their documents, and so can share collections. */
const filled = new Map<string, { plain: Collection; indexed: Collection }>()

function sharedCollections(documents: Doc[]): { plain: Collection; indexed: Collection } {
  const key = encode(documents)
  if (!filled.has(key)) {
    if (filled.size >= 2) filled.clear()
    filled.set(key, { plain: collectionOf(documents), indexed: collectionOf(documents, INDEXED) })
  }
  return filled.get(key)!
}

function find(collection: Collection, { selector, options }: Find): unknown[] {
  return collection.find(selector as never, options as never).fetch()
}

function update({ documents, selector, modifier, options }: Update): unknown[] {
  const collection = collectionOf(documents)
  collection.updateOne(selector as never, modifier as never, options as never)
  return collection.find().fetch()
}

/** Puts the collections in the place of their names. */
function linked(value: unknown, collections: Doc): unknown {
  if (value === 'documents' || value === 'others') return collections[value]
  if (Array.isArray(value)) return value.map((element) => linked(element, collections))
  if (!isDoc(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, linked(field, collections)]))
}

function readOnce(question: Aggregate): unknown[] {
  const documents = sharedCollections(question.documents).plain
  const others = sharedCollections(question.others).plain
  return aggregate(documents, linked(question.pipeline, { documents, others }) as never).fetch()
}

/** Inserts, replacements and a removal, which leave an empty collection with these documents in this order. */
function detour(collection: Collection, documents: Doc[]): (() => unknown)[] {
  const early = documents.slice(0, Math.ceil(documents.length / 2))
  return [
    () => collection.insert({ ...documents[0], _id: -1 } as never),
    ...early.map(
      ({ _id }, i) =>
        () =>
          collection.insert({ ...documents.at(-1 - i), _id } as never),
    ),
    ...documents.slice(early.length).map((document) => () => collection.insert(document as never)),
    ...early.map((document) => () => collection.replaceOne({ _id: document._id } as never, document as never)),
    () => collection.removeOne({ _id: -1 } as never),
  ]
}

/** The rows that a watcher heard last, when the documents arrived one write at a time. */
function readWatched(question: Aggregate): unknown[] {
  const [documents, others] = [collectionOf([]), collectionOf([])]
  const result = aggregate(documents, linked(question.pipeline, { documents, others }) as never)
  let heard: readonly unknown[] = []
  const stop = watch(
    () => result,
    (rows) => (heard = rows),
  )
  try {
    const [left, right] = [detour(documents, question.documents), detour(others, question.others)]
    while (left.length + right.length > 0) {
      for (const write of [left.shift(), right.shift()]) {
        try {
          write?.()
        } catch (error) {
          // A write stays though the pipeline fails on it. If the failure lasts, the read below throws it.
          if (!(error instanceof EddyError)) throw error
        }
      }
    }
    result.fetch()
    return [...heard]
  } finally {
    stop()
  }
}

/** EddyDB's answers to a question, by each way in which it can be asked. */
export function askEddy(question: Question): Record<string, Answer> {
  switch (question.type) {
    case 'find': {
      const { plain, indexed } = sharedCollections(question.documents)
      return { scanned: attempt(() => find(plain, question)), indexed: attempt(() => find(indexed, question)) }
    }
    case 'update':
      return { updated: attempt(() => update(question)) }
    case 'aggregate':
      return { read: attempt(() => readOnce(question)), watched: attempt(() => readWatched(question)) }
    case 'evaluate':
      return { evaluated: attempt(() => [compileExpression({ v: question.expression })(question.document)]) }
  }
}
