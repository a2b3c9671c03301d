import type { Filter } from '@eddydb/core'
import { compileSelector } from '@eddydb/core/extend'
import { check, checkCollection, checkOptions, parsePath, wholeNumber } from '../checks'
import type { Branch, Branches } from '../running/branches'
import type { Planner } from '../running/plan'
import type { Computed } from '../scope'
import type { Row, Stage, Stream } from '../stage'
import { type Doc, valuesAt, withField } from '../values/document'
import { type MapKey, mapKey } from '../values/map-key'
import { NestedPipeline } from './nested-pipeline'
import { type Finding, Searches } from './searches'

interface Graph {
  /** The documents under one key at `connectToField`. */
  nested: NestedPipeline
  startWith: Computed
  fromPath: string[]
  /** Unlike in `$lookup`, a null key does not find a document that lacks the field. */
  hasToField: (document: Doc) => boolean
  maxDepth: number
  depthPath: string[] | undefined
  as: string[]
}

const OPTIONS = [
  'from',
  'startWith',
  'connectFromField',
  'connectToField',
  'as',
  'maxDepth',
  'depthField',
  'restrictSearchWithMatch',
]

function parseGraph(options: unknown, input: Stream, planner: Planner): Graph {
  checkOptions(options, OPTIONS)
  const { from, startWith, depthField, restrictSearchWithMatch: $match } = options
  checkCollection(from, 'from')
  check(startWith !== undefined, 'startWith is missing.', options)
  const maxDepth = options.maxDepth === undefined ? Infinity : wholeNumber(options.maxDepth)
  check(maxDepth !== undefined && maxDepth >= 0, 'maxDepth must be a whole number, 0 or more.', options.maxDepth)
  const toPath = parsePath(options.connectToField, 'connectToField').join('.')
  const pipeline = $match === undefined ? [] : [{ $match }]
  return {
    nested: new NestedPipeline((scope) => planner.plan(from, pipeline, scope, toPath), input.scope),
    startWith: input.scope.compile(startWith),
    fromPath: parsePath(options.connectFromField, 'connectFromField'),
    hasToField: compileSelector({ [toPath]: { $exists: true } } as Filter),
    maxDepth,
    depthPath: depthField === undefined ? undefined : parsePath(depthField, 'depthField'),
    as: parsePath(options.as, 'as'),
  }
}

/** An array stands for its elements, and a missing value leads nowhere. */
const keysIn = (values: unknown[]): unknown[] => values.filter((value) => value !== undefined).flat()

/** Breadth first, so each document gets its least depth. Those of one depth come in the order of insertion. */
function search(graph: Graph, branches: Branches, document: Doc, variables: Doc): Finding {
  const { nested, depthPath } = graph
  const values = nested.valuesFor(document, variables)
  const asked = new Map<MapKey, Branch>()
  const seen = new Set<MapKey>()
  const found: Doc[] = []
  let keys = keysIn([graph.startWith(document, variables)])
  for (let depth = 0; depth <= graph.maxDepth && keys.length > 0; depth++) {
    const level: Row[] = []
    for (const key of keys) {
      if (asked.has(mapKey(key))) continue
      const branch = branches.get([key], values)
      asked.set(mapKey(key), branch)
      for (const row of branch.rows) {
        if (seen.has(row.id) || (key == null && !graph.hasToField(row.document))) continue
        seen.add(row.id)
        level.push(row)
      }
    }
    level.sort((a, b) => nested.plan.order(a.rank, b.rank))
    for (const row of level) found.push(depthPath ? withField(row.document, depthPath, depth) : row.document)
    keys = level.flatMap((row) => keysIn(valuesAt(row.document, graph.fromPath)))
  }
  return { document: withField(document, graph.as, found), branches: [...asked.values()] }
}

export function graphLookup(options: unknown, input: Stream, planner: Planner): Stage {
  const graph = parseGraph(options, input, planner)
  return {
    output: input,
    inputs: graph.nested.plan.inputs,
    start(context) {
      const branches = graph.nested.branchesIn(context.view)
      return new Searches((document) => search(graph, branches, document, context.variables), branches, context)
    },
  }
}
