import { getField, isPlainObject, valueKey } from '@eddydb/core/extend'
import { check, checkCollection, checkOptions, parsePath } from '../checks'
import type { Planner } from '../running/plan'
import type { Computed, Scope } from '../scope'
import { type Row, type Stage, type Stream, withinParent } from '../stage'
import { type Doc, keysAt, withField } from '../values/document'
import { mapKey } from '../values/map-key'
import { Join, type JoinRule, type Parent } from './join'
import { NestedPipeline } from './nested-pipeline'
import type { Unwinding } from './unwind'

interface Lookup {
  nested: NestedPipeline
  localPath: string[] | undefined
  as: string[]
  /** Whether a row with one key has at most one child. */
  isById: boolean
}

function parseVariables(definitions: unknown, outer: Scope): Map<string, Computed> {
  check(isPlainObject(definitions), 'let must be an object such as { id: "$id" }.', definitions)
  const variables = new Map<string, Computed>()
  for (const [name, expression] of Object.entries(definitions)) {
    check(
      /^[a-z\P{ASCII}][\w\P{ASCII}]*$/u.test(name),
      `The variable "${name}" must be a word that starts in lower case.`,
      name,
    )
    variables.set(name, outer.compile(expression))
  }
  return variables
}

function parseLookup(options: unknown, input: Stream, planner: Planner): Lookup {
  checkOptions(options, ['from', 'localField', 'foreignField', 'let', 'pipeline', 'as'])
  const { from, localField, foreignField, pipeline } = options
  checkCollection(from, 'from')
  check(options.let === undefined || pipeline !== undefined, 'let needs a pipeline beside it.', options.let)
  const hasFields = pipeline === undefined || localField !== undefined || foreignField !== undefined
  const localPath = hasFields ? parsePath(localField, 'localField') : undefined
  const keyPath = hasFields ? parsePath(foreignField, 'foreignField').join('.') : undefined
  const as = parsePath(options.as, 'as')

  const own = parseVariables(options.let === undefined ? {} : options.let, input.scope)
  const stages = pipeline === undefined ? [] : pipeline
  const nested = new NestedPipeline((scope) => planner.plan(from, stages, scope, keyPath), input.scope, own)
  return { nested, localPath, as, isById: keyPath === from.primaryKey && nested.plan.neverMultiplies }
}

function finding({ localPath, nested }: Lookup): JoinRule['branchFor'] {
  return (branches, document, variables) =>
    branches.get(localPath && keysAt(document, localPath), nested.valuesFor(document, variables))
}

/** Gives each row the array of its children. Rows with the same key share that array. */
function nesting(lookup: Lookup): JoinRule {
  const show = (parent: Parent): Row => {
    const { id, rank, document } = parent.row
    return (parent.shown = { id, rank, document: withField(document, lookup.as, parent.branch.documents) })
  }
  const childrenIn = ({ document }: Row): unknown =>
    lookup.as.reduce<unknown>((value, field) => getField(value as Doc, field), document)
  return {
    branchFor: finding(lookup),
    rowsOf: (parent) => [parent.shown ?? show(parent)],
    follow(parent, output) {
      const before = parent.shown!
      if (childrenIn(before) !== parent.branch.documents) output.push({ before, after: show(parent) })
    },
  }
}

/** Gives a row for each pair of a parent and a child, without ever building the array of children. */
function pairing(lookup: Lookup, keepsChildless: boolean): JoinRule {
  const { as, localPath, isById } = lookup
  const pair = ({ row }: Parent, child?: Row): Row => {
    // A row that can have only one child stays the same row when it gets another.
    const isOnly = !child || (isById && typeof getField(row.document, localPath![0]!) !== 'object')
    return {
      // No `mapKey` starts as the second form does.
      id: isOnly ? mapKey(row.id) : `\0\0${valueKey(row.id)} ${valueKey(child.id)}`,
      rank: [row.rank, child?.rank],
      document: withField(row.document, as, child?.document),
    }
  }
  return {
    branchFor: finding(lookup),
    rowsOf(parent) {
      const { rows } = parent.branch
      parent.shown = rows.length === 0 && keepsChildless ? pair(parent) : undefined
      return parent.shown ? [parent.shown] : rows.map((child) => pair(parent, child))
    },
    follow(parent, output) {
      const { rows, lastChanges } = parent.branch
      for (const { before, after } of lastChanges) {
        output.push({ before: before && pair(parent, before), after: after && pair(parent, after) })
      }
      if (!keepsChildless || (rows.length === 0) === !!parent.shown) return
      const before = parent.shown
      parent.shown = before ? undefined : pair(parent)
      output.push({ before, after: parent.shown })
    },
  }
}

function joining({ nested }: Lookup, rule: JoinRule, output: Stream): Stage {
  return {
    output,
    inputs: nested.plan.inputs,
    start: (context) => new Join(rule, nested.branchesIn(context.view), context),
  }
}

/** Gives each row all the rows of a nested pipeline, in one field. */
export function nestingAll(nested: NestedPipeline, field: string, stream: Stream): Stage {
  const all: Lookup = { nested, localPath: undefined, as: [field], isById: false }
  return joining(all, nesting(all), stream)
}

export interface LookupStage extends Stage {
  /** This and an `$unwind` of its result as one stage, so that a write to one child of many costs one row. */
  unwound(unwinding: Unwinding): Stage | undefined
}

export function lookup(options: unknown, input: Stream, planner: Planner): LookupStage {
  const parsed = parseLookup(options, input, planner)
  return {
    ...joining(parsed, nesting(parsed), input),
    unwound({ path, indexPath, keepsEmpty }) {
      if (indexPath || path.join('.') !== parsed.as.join('.')) return undefined
      const order = withinParent(input.order, parsed.nested.plan.order)
      return joining(parsed, pairing(parsed, keepsEmpty), { ...input, order })
    },
  }
}
