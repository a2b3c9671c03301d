import { aggregate as mingo } from 'mingo'
import { resolve } from 'mingo/util'
import { grouped, valueOf, windowed } from './model-of-groups'

/** Fixes the two orders that MongoDB leaves open: that of groups, and that of `$addToSet`. */
function withOurOrder(stage: any) {
  if (!stage.$group || stage.$group.merged) return [stage]
  const sorted = { $addFields: { tags: { $sortArray: { input: '$tags', sortBy: 1 } } } }
  const $sort = stage.$group._id?.k ? { '_id.k': 1, '_id.n': 1 } : { _id: 1 }
  return [stage, { $sort }, ...(stage.$group.tags.$addToSet ? [sorted] : [])]
}

export const plain = (value: unknown): any => JSON.parse(JSON.stringify(value))

/** Puts a value in place of `$$v`, down to where another `let` takes the name. */
function withVariable(source: any, value: unknown): any {
  if (source === '$$v') return { $literal: value }
  if (Array.isArray(source)) return source.map((element) => withVariable(element, value))
  if (typeof source !== 'object' || source === null || source.let) return source
  const inner = (field: string) =>
    field === 'from' || field === 'coll' ? source[field] : withVariable(source[field], value)
  return Object.fromEntries(Object.keys(source).map((field) => [field, inner(field)]))
}

/** On array keys mingo's `$lookup` repeats matches and invents nulls, so its `$match` stands in there. */
function joined(rows: any[], $lookup: any) {
  const { from, localField, foreignField, pipeline } = $lookup
  if (!pipeline && localField !== 'tags' && foreignField !== 'tags') return mingo(rows, [{ $lookup }])
  const matches = (keys: unknown) => mingo(from, [{ $match: { [foreignField]: { $in: [keys ?? null].flat() } } }])
  return rows.map((row) => {
    const stages = $lookup.let ? withVariable(pipeline, row.k) : (pipeline ?? [])
    return { ...row, joined: runPlainly(localField ? matches(resolve(row, localField)) : from, stages) }
  })
}

function reached(row: any, options: any) {
  const { startWith, connectFromField, connectToField, maxDepth = 99, depthField, restrictSearchWithMatch } = options
  let unseen: any[] = mingo(options.from, [{ $match: restrictSearchWithMatch ?? {} }])
  let keys = [valueOf(row, startWith)].flat()
  const found: any[] = []
  for (let depth = 0; depth <= maxDepth && keys.length > 0; depth++) {
    const level = unseen.filter((other) => [other[connectToField]].flat().some((key) => keys.includes(key)))
    unseen = unseen.filter((other) => !level.includes(other))
    found.push(...level.map((other) => (depthField ? { ...other, [depthField]: depth } : other)))
    keys = level.flatMap((other) => resolve(other, connectFromField))
  }
  return found
}

/** The stages that are worked out here, because MongoDB leaves their order open or mingo departs from it. */
const models: Record<string, (rows: any[], specification: any) => any[]> = {
  $lookup: joined,
  $graphLookup: (rows, options) => rows.map((row) => ({ ...row, [options.as]: reached(row, options) })),
  $unionWith: (rows, { coll, pipeline }) => [...rows, ...runPlainly(coll, pipeline)],
  $facet: (rows, facets) => [
    Object.fromEntries(Object.entries<any>(facets).map(([name, stages]) => [name, runPlainly(rows, stages)])),
  ],
  $sortByCount: (rows, _id) => grouped(rows, { _id, count: { $count: {} } }).sort((a, b) => b.count - a.count),
  $bucket(rows, { groupBy, boundaries, default: others, output }) {
    const bucketOf = (value: number) =>
      boundaries.find((low: number, i: number) => low <= value && value < boundaries[i + 1]) ?? others
    const marked = rows.map((row) => ({ ...row, bucket: bucketOf(valueOf(row, groupBy)) }))
    return grouped(marked, { _id: '$bucket', ...output })
  },
  $setWindowFields: windowed,
}

/** Stage by stage, because mingo's stages change their input and share parts of it between rows. */
export function runPlainly(documents: any[], pipeline: any[]): any[] {
  const run = (rows: any[], stage: any) => {
    // MongoDB counts no rows as no row, and mingo as a row with 0.
    if (stage.$count && rows.length === 0) return []
    const [name, specification] = Object.entries<any>(stage)[0]!
    if (name === '$group' && specification.merged) return plain(grouped(rows, specification))
    return plain(models[name] ? models[name](rows, specification) : mingo(rows, [stage]))
  }
  return pipeline.flatMap(withOurOrder).reduce(run, plain(documents))
}
