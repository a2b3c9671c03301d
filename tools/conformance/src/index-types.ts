/* eslint-disable @typescript-eslint/no-explicit-any -- documents and values of any shape */
import { Collection, createIndex, transaction, watch } from '@eddydb/core'
import type { IndexType } from '@eddydb/core/extend'
import fc from 'fast-check'
import { expect } from 'vitest'

/** A use of the index on `v`, with a brute-force answer that shares no code with it. */
export interface Probe {
  operators: unknown
  matches(value: any): boolean
  /** For an operator that orders by it. */
  distance?(value: any): number
}

export interface Subject {
  type: IndexType
  values: fc.Arbitrary<unknown>
  probes: fc.Arbitrary<Probe>
  /** Set if the index orders the results of an unsorted query. */
  ranks?: boolean
  /** The type of the other index in each plan. */
  groupType?: IndexType
  runs: number
}

interface Row {
  id: number
  v: unknown
  group: number
  n: number
}

const small = fc.nat(2)

const forms = {
  alone: { selector: (v: unknown) => ({ v }), holds: (hit: boolean) => hit },
  and: { selector: (v: unknown) => ({ v, group: 1 }), holds: (hit: boolean, row: Row) => hit && row.group === 1 },
  range: {
    selector: (v: unknown) => ({ group: { $lt: 2 }, v, n: { $gte: 1 } }),
    holds: (hit: boolean, row: Row) => hit && row.group < 2 && row.n >= 1,
  },
  or: { selector: (v: unknown) => ({ $or: [{ v }, { n: 0 }] }), holds: (hit: boolean, row: Row) => hit || row.n === 0 },
  nor: { selector: (v: unknown) => ({ $nor: [{ v }] }), holds: (hit: boolean) => !hit },
}

function scenarios({ values, probes }: Subject) {
  const fields = fc.record({ v: values, group: small, n: small })
  const write = fc.record({
    kind: fc.constantFrom('insert', 'insert', 'setValue', 'setValue', 'setGroup', 'remove', 'removeGroup'),
    pick: fc.nat(),
    fields,
  })
  const step = fc.record({
    kind: fc.constantFrom('write', 'write', 'write', 'commit', 'rollback', 'rollback', 'rebuild', 'drop'),
    writes: fc.array(write, { minLength: 1, maxLength: 3 }),
  })
  const query = fc.record({
    probe: probes,
    form: fc.constantFrom<keyof typeof forms>('alone', 'alone', 'and', 'range', 'or', 'nor'),
    limit: fc.constantFrom(0, 1, 3),
    isSorted: fc.constantFrom(false, false, true),
  })
  return fc.record({
    first: fc.array(fields, { maxLength: 40, size: 'max' }),
    queries: fc.array(query, { minLength: 3, maxLength: 5 }),
    steps: fc.array(step, { maxLength: 8 }),
  })
}

const idsOf = (rows: Row[]) => rows.map((row) => row.id)

/**
 * Runs random writes, transactions, rollbacks, rebuilds and drops on a collection and on a plain array. After each,
 * every query must agree with a scan of the array, both when it is run afresh and as an open live query.
 */
export function checkHistories(subject: Subject): void {
  const { type, groupType, ranks, runs } = subject
  const fill = (rows: Row[]) => {
    const indices = [createIndex('group', { type: groupType }), createIndex('n', { type: 'vector' })]
    const filled = new Collection<any>({ name: 'rows', indices })
    filled.insertMany(rows)
    filled.createIndex('v', { type })
    return filled
  }
  let hits = 0

  const property = fc.property(scenarios(subject), ({ first, queries, steps }) => {
    let model: Row[] = first.map((fields, id) => ({ id, ...fields }))
    let nextId = model.length
    const rows = fill(model)

    const apply = ({ kind, pick, fields }: (typeof steps)[number]['writes'][number]) => {
      const id = model[pick % model.length]?.id ?? -1
      if (kind === 'insert') {
        model = [...model, { id: nextId++, ...fields }]
        rows.insert(model.at(-1)!)
      } else if (kind === 'setValue' || kind === 'setGroup') {
        const $set = kind === 'setValue' ? { v: fields.v } : { group: fields.group }
        model = model.map((row) => (row.id === id ? { ...row, ...$set } : row))
        rows.updateOne({ id }, { $set })
      } else {
        model = model.filter((row) => (kind === 'remove' ? row.id !== id : row.group !== fields.group))
        rows.removeMany(kind === 'remove' ? { id } : { group: fields.group })
      }
    }

    const open = queries.map((query) => {
      const selector = forms[query.form].selector(query.probe.operators)
      const find = (from: Collection<any>, limit = query.limit) =>
        from.find(selector, { limit, sort: query.isSorted ? { n: -1 } : undefined })
      const live = { ids: [] as number[], count: 0, calls: 0 }
      // Made once, since no new cursor can use an operator while its index is dropped.
      const [page, all] = [find(rows), find(rows, 0)]
      const stop = watch(
        () => ({ ids: idsOf(page.fetch()), count: all.count() }),
        (seen) => Object.assign(live, seen, { calls: live.calls + 1 }),
      )
      return { ...query, find, live, stop }
    })

    const verify = (isCommitted: boolean) => {
      const rebuilt = fill(model)
      for (const { probe, form, limit, isSorted, find, live } of open) {
        const expected = model.filter((row) => forms[form].holds(probe.matches(row.v), row))
        if (form === 'alone') hits += expected.length
        if (isSorted) expected.sort((a, b) => b.n - a.n)
        const ordered: Row[] = find(rebuilt, 0).fetch()
        const isRanked = (ranks || probe.distance) && !isSorted && form !== 'or' && form !== 'nor'
        expect(isRanked ? idsOf(ordered).sort((a, b) => a - b) : idsOf(ordered)).toEqual(idsOf(expected))
        const distances = isRanked && probe.distance ? ordered.map((row) => probe.distance!(row.v)) : []
        expect(distances.filter((distance, i) => distance < distances[i - 1]! - 1)).toEqual([])

        const wanted = { ids: idsOf(ordered).slice(0, limit || undefined), count: expected.length }
        expect({ ids: idsOf(find(rows).fetch()), count: find(rows, 0).count() }).toEqual(wanted)
        expect(idsOf(find(rebuilt).fetch())).toEqual(wanted.ids)
        if (isCommitted) expect(live).toMatchObject(wanted)
      }
      rebuilt.dispose()
    }

    verify(true)
    for (const { kind, writes } of steps) {
      if (kind === 'write') apply(writes[0]!)
      else if (kind === 'commit') transaction(() => writes.forEach(apply))
      else if (kind === 'rebuild') rows.rebuildIndex('v')
      else if (kind === 'drop') {
        rows.dropIndex('v')
        writes.forEach(apply)
        for (const { probe, form, live } of open) {
          expect(live.count).toBe(model.filter((row) => forms[form].holds(probe.matches(row.v), row)).length)
        }
        rows.createIndex('v', { type })
      } else {
        const [before, calls] = [model, open.map(({ live }) => live.calls)]
        const abort = new Error('abort')
        try {
          transaction(() => {
            writes.forEach(apply)
            verify(false)
            throw abort
          })
        } catch (error) {
          if (error !== abort) throw error
        }
        model = before
        expect(open.map(({ live }) => live.calls)).toEqual(calls)
      }
      verify(true)
    }
    for (const { stop } of open) stop()
    rows.dispose()
  })

  // Set SEED and RUNS for a longer search than the usual one.
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? runs) })
  // Probes that matched nothing would agree with any index.
  expect(hits).toBeGreaterThan(runs * 5)
}
