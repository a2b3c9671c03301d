// Plain JavaScript, since a child process runs it too.

const KEPT_ROWS = 5

export const SHARED = { id: 'shared', steps: {}, padding: 'x'.repeat(2000) }

/** A writer's next commit. It touches several documents, so half of one would show. Returns its number. */
export function commitStep(collection, writer) {
  const step = (collection.findOne('shared').steps[writer] ?? 0) + 1
  collection.batch(() => {
    collection.insert({ id: `${writer}-${step}`, writer, step, at: new Date(step) })
    collection.removeOne({ id: `${writer}-${step - KEPT_ROWS}` })
    collection.updateOne({ id: 'shared' }, { $set: { [`steps.${writer}`]: step } })
  })
  return step
}

/** The number of a writer's last stored commit. Throws unless the documents are exactly what it left. */
export function storedStep(documents, writer) {
  const step = documents.find(({ id }) => id === 'shared').steps[writer] ?? 0
  const rows = documents.filter((row) => row.writer === writer).map((row) => row.step)
  const expected = Array.from({ length: Math.min(step, KEPT_ROWS) }, (_, i) => step - i).reverse()
  if (String(rows) !== String(expected)) throw new Error(`${writer} is at step ${step}, but has the rows ${rows}.`)
  return step
}
