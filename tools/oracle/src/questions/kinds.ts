import type { Case } from '../question'
import { Random } from '../random'
import { CORE_EXPRESSIONS } from './core-expressions'
import { DATE_EXPRESSIONS } from './date-expressions'
import { expressionCase } from './expressions'
import * as finds from './finds'
import { MORE_EXPRESSIONS } from './more-expressions'
import type { Signatures } from './operands'
import { basicEnding, type Ending, pipelineCase, reshapingEnding } from './pipelines'
import * as rarer from './rarer-stages'
import { schemaCase } from './schemas'
import * as updates from './updates'
import { World } from './world'

export const BATCH_SIZE = 50

/** Prepares a batch, and returns the maker of its cases. */
type Kind = (random: Random, isWild: boolean) => (position: number) => Case

const reads =
  (make: (world: World) => Case): Kind =>
  (random, isWild) => {
    const world = new World(random, isWild, 8)
    return () => make(world)
  }

const writes =
  (make: (world: World, id: number) => Case): Kind =>
  (random, isWild) =>
  (position) =>
    make(new World(random, isWild, 1), position)

const pipelines =
  (end: (world: World) => Ending): Kind =>
  (random, isWild) => {
    const [world, others] = [new World(random, isWild, 7), new World(random, isWild, 5)]
    return () => pipelineCase(world, others, end(world))
  }

const expressions =
  (signatures: Signatures): Kind =>
  (random) =>
  () =>
    expressionCase(random, signatures)

export const KINDS: Record<string, Kind> = {
  selector: reads(finds.selectorCase),
  sort: reads(finds.sortCase),
  natural: reads(finds.naturalCase),
  projection: reads(finds.projectionCase),
  'projection-operator': reads(finds.projectionOperatorCase),
  collation: reads(finds.collationCase),
  'mongo-collation': reads(finds.mongoCollationCase),
  schema: reads(schemaCase),
  update: writes(updates.updateCase),
  positional: writes(updates.positionalCase),
  upsert: writes(updates.upsertCase),
  bit: writes(updates.bitCase),
  'update-pipeline': writes(updates.pipelineUpdateCase),
  expression: expressions(CORE_EXPRESSIONS),
  operator: expressions(MORE_EXPRESSIONS),
  date: expressions(DATE_EXPRESSIONS),
  pipeline: pipelines(basicEnding),
  reshape: pipelines(reshapingEnding),
  'lookup-pipeline': pipelines(rarer.lookupPipeline),
  facet: pipelines(rarer.facet),
  bucket: pipelines(rarer.bucket),
  union: pipelines(rarer.union),
  graph: pipelines(rarer.graphLookup),
  window: pipelines(rarer.windowFields),
  accumulator: pipelines(rarer.rarerAccumulator),
}

/** The same cases for the same arguments. Every other batch has wild documents. */
export function batchOf(kind: string, seed: string, position: number): Case[] {
  const make = KINDS[kind]!(new Random(`${kind} ${seed} ${position}`), position % 2 === 1)
  return Array.from({ length: BATCH_SIZE }, (_, i) => make(i))
}
