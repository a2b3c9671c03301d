import { ChurnMap, isPlainObject, isUnchanged } from '@eddydb/core/extend'
import type { Setting } from '../accumulators/accumulator'
import { check, checkOptions } from '../checks'
import { NetChanges } from '../net-changes'
import type { Computed } from '../scope'
import { type Change, type Operator, type Order, OutOfStep, type Row, type Stage, type Stream } from '../stage'
import { type FieldTree, treeOf, withComputed } from '../stages/field-tree'
import { parseSort, ranking } from '../stages/sort'
import type { Doc } from '../values/document'
import { type MapKey, mapKey } from '../values/map-key'
import { compareStrictly } from '../values/strict-order'
import { parseWindowFunction } from './functions'
import { Partition } from './partition'
import type { Entry, WindowFunction } from './window-function'

interface Windowing {
  keyOf: Computed
  rankOf(row: Row): unknown[]
  functions: WindowFunction[]
  /** Where each of an entry's outputs goes. */
  tree: FieldTree<(document: Doc, outputs: unknown[]) => unknown>
}

type Rank = [key: unknown, withinPartition: unknown]

/** Sends each change to its partition, and passes on the rows whose documents that changes. */
class Partitions implements Operator {
  private readonly byKey = new ChurnMap<MapKey, Partition>()

  constructor(
    private readonly windowing: Windowing,
    private readonly setting: Setting,
  ) {}

  apply(changes: readonly Change[]): readonly Change[] {
    if (changes.length === 0) return changes
    const net = new NetChanges()
    const touched = new Set<Partition>()
    const edited: Entry[] = []
    for (const { before, after } of changes) {
      const old = before && this.find(before)
      const entry = after && this.entryOf(after)
      if (old && entry && this.countsTheSame(old, entry)) {
        old.row = entry.row
        edited.push(old)
        continue
      }
      if (old) {
        net.leave(old.shown!)
        this.touch(old.key, touched).leaving.push(old)
      }
      if (entry) {
        const partition = this.touch(entry.key, touched)
        // Equal keys need not tie, and the rows of a partition must stay together.
        entry.key = partition.key
        partition.joining.push(entry)
      }
    }

    const changed = new Set(edited)
    for (const partition of touched) {
      partition.settle(changed)
      if (partition.isEmpty) this.byKey.delete(mapKey(partition.key))
    }
    for (const { shown } of changed) if (shown) net.leave(shown)
    for (const entry of changed) net.join(this.show(entry))
    return net.list()
  }

  private entryOf(row: Row): Entry {
    const { keyOf, rankOf, functions } = this.windowing
    const { variables } = this.setting
    const inputs = functions.map(({ read }) => read(row.document, variables))
    return { row, key: keyOf(row.document, variables), rank: rankOf(row), inputs, outputs: [], shown: undefined }
  }

  private find(row: Row): Entry {
    const { keyOf, rankOf } = this.windowing
    const entry = this.byKey.get(mapKey(keyOf(row.document, this.setting.variables)))?.entryAt(rankOf(row))
    if (!entry) throw new OutOfStep()
    return entry
  }

  /** If so, an edit changes no output, of this row or of another. */
  private countsTheSame(old: Entry, entry: Entry): boolean {
    const staysInPlace = isUnchanged(old.key, entry.key) && this.setting.order(old.rank, entry.rank) === 0
    return staysInPlace && isUnchanged(old.inputs, entry.inputs)
  }

  private touch(key: unknown, touched: Set<Partition>): Partition {
    let partition = this.byKey.get(mapKey(key))
    if (!partition) {
      partition = new Partition(key, this.windowing.functions, this.setting)
      this.byKey.set(mapKey(key), partition)
    }
    touched.add(partition)
    return partition
  }

  private show(entry: Entry): Row {
    const { row, key, rank, outputs } = entry
    const document = withComputed(row.document, this.windowing.tree, row.document, outputs) as Doc
    entry.shown = { id: row.id, rank: [key, rank], document }
    return entry.shown
  }
}

/** Rows come out as in MongoDB: by partition, and in each by `sortBy`. */
export function setWindowFields(options: unknown, input: Stream): Stage {
  checkOptions(options, ['partitionBy', 'sortBy', 'output'])
  const { partitionBy = null, output } = options
  check(isPlainObject(output), 'output must be an object such as { place: { $rank: {} } }.', output)
  const sortBy = options.sortBy === undefined ? [] : parseSort(options.sortBy)
  const { order, rankOf } = ranking(sortBy, input.order)
  const partitionOf = input.scope.compile(partitionBy)
  const windowing: Windowing = {
    keyOf(document, variables) {
      const key = partitionOf(document, variables)
      check(!Array.isArray(key), 'partitionBy must not give an array. Use $unwind first.', key)
      return key
    },
    rankOf,
    functions: Object.entries(output).map(([field, one]) => parseWindowFunction(field, one, sortBy, input.scope)),
    tree: treeOf(Object.keys(output).map((field, i) => [field, (_: Doc, outputs: unknown[]) => outputs[i]] as const)),
  }
  const byPartition: Order = (a, b) =>
    compareStrictly((a as Rank)[0], (b as Rank)[0]) || order((a as Rank)[1], (b as Rank)[1])
  return {
    output: { ...input, order: byPartition },
    // Values leave a window as it slides, even in a single read.
    start: ({ variables }) => new Partitions(windowing, { isLive: true, order, variables }),
  }
}
