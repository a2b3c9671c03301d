import { type Db, Decimal128, MongoServerError } from 'mongodb'
import type { Aggregate, Answer, Doc, Evaluate, Find, Question, Update } from '../question'

const STRENGTHS: Doc = { base: 1, accent: 2, case: 1, variant: 3 }

/** MongoDB's words for the options of `Intl.Collator`. Its own pass through. */
function collationOf({ sensitivity, numeric, ...rest }: Doc): Doc {
  return {
    ...(sensitivity !== undefined && { strength: STRENGTHS[String(sensitivity)], caseLevel: sensitivity === 'case' }),
    ...(numeric !== undefined && { numericOrdering: numeric }),
    ...rest,
  }
}

function commandOf(question: Find | Aggregate | Evaluate): Doc {
  const cursor = { batchSize: 100_000 }
  if (question.type === 'aggregate') return { aggregate: 'documents', pipeline: question.pipeline, cursor }
  if (question.type === 'evaluate') {
    const pipeline = [{ $replaceWith: { $literal: question.document } }, { $replaceWith: { v: question.expression } }]
    return { aggregate: 'documents', pipeline, cursor }
  }
  const { fields, collation, ...options } = question.options
  return {
    find: 'documents',
    filter: question.selector,
    ...options,
    ...(fields && { projection: fields }),
    ...(collation && { collation: collationOf(collation) }),
  }
}

const READING = { useBigInt64: true, promoteBuffers: true, enableUtf8Validation: false }

/** JavaScript has no decimals, so the nearest number stands for a result of `$toDecimal`. */
const withNumbers = (row: Doc): Doc => (row.v instanceof Decimal128 ? { ...row, v: Number(String(row.v)) } : row)

async function run(db: Db, command: Doc): Promise<Answer> {
  try {
    return { rows: (await db.command(command, READING)).cursor.firstBatch.map(withNumbers) }
  } catch (error) {
    if (!(error instanceof MongoServerError)) throw error
    return { refusal: error.message.replace(/^.*:: caused by :: /s, '') }
  }
}

async function fill(db: Db, name: string, documents: Doc[]): Promise<void> {
  await db.collection(name).deleteMany()
  if (documents.length > 0) await db.collection(name).insertMany(documents)
}

/** All updates go in one request, each to a document of its own. */
async function update(db: Db, questions: Update[]): Promise<Answer[]> {
  const documents = questions.flatMap((question) => question.documents)
  await fill(db, 'documents', documents)
  const updates = questions.map(({ selector, modifier, options }) => ({ q: selector, u: modifier, ...options }))
  const reply = await db.command({ update: 'documents', updates, ordered: false }).catch((error: unknown) => {
    // A malformed pipeline fails the whole request. Only shrinking makes one, and it asks one question at a time.
    if (!(error instanceof MongoServerError) || updates.length > 1) throw error
    return { writeErrors: [{ index: 0, errmsg: error.message }] }
  })
  const errors: { index: number; errmsg: string }[] = reply.writeErrors ?? []
  const rows = await db.collection<Doc>('documents').find({}, READING).toArray()
  return questions.map(({ selector }, position) => {
    const error = errors.find(({ index }) => index === position)
    if (error) return { refusal: error.errmsg.replace(/^.*:: caused by :: /s, '') }
    return { rows: rows.filter((row) => row._id === selector._id) }
  })
}

/** MongoDB's answers to a batch: questions of one type which, unless they are updates, share their documents. */
export async function askMongo(db: Db, questions: Question[]): Promise<Answer[]> {
  const first = questions[0]!
  if (first.type === 'update') return update(db, questions as Update[])
  await fill(db, 'documents', first.type === 'evaluate' ? [{ _id: 0 }] : first.documents)
  if (first.type === 'aggregate') await fill(db, 'others', first.others)
  return Promise.all((questions as (Find | Aggregate | Evaluate)[]).map((question) => run(db, commandOf(question))))
}
