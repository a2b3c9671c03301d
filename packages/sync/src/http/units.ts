import { stringify } from '@eddydb/codec'
import type { Load } from '../convoy/contract'
import type { Doc, Mutation } from '../edits/mutation'

/** What the server accepts or rejects whole: a transaction, or a mutation that is in none. */
export interface Unit {
  transaction: string | undefined
  edits: { load: Load; mutation: Mutation<Doc>; text: string }[]
  /** The characters of their texts. */
  size: number
  /** Why it cannot be sent at all. */
  fault?: string
}

/**
 * The mutations of some collections in an order in which each transaction stands together, and each collection's keep
 * their own. Without `joins`, each is a unit by itself.
 */
export function unitsOf(loads: readonly Load[], joins: boolean): Unit[] {
  const transactions = new Map<string, Unit>()
  const queues = new Map<Load, { units: Unit[]; next: number }>()
  for (const load of loads) {
    const units = new Set<Unit>()
    for (const mutation of load.mutations) {
      const transaction = joins ? mutation.transaction : undefined
      const unit: Unit = transactions.get(transaction!) ?? { transaction, edits: [], size: 0 }
      if (transaction !== undefined) transactions.set(transaction, unit)
      let text = ''
      try {
        text = stringify(mutation)
      } catch (error) {
        unit.fault = (error as Error).message
      }
      unit.edits.push({ load, mutation, text })
      unit.size += text.length
      units.add(unit)
    }
    queues.set(load, { units: [...units], next: 0 })
  }

  const ordered = new Set<Unit>()
  const begun = new Set<Unit>()
  const clientIn = (unit: Unit, load: Load): string => unit.edits.find((edit) => edit.load === load)!.mutation.clientId
  function place(unit: Unit): void {
    begun.add(unit)
    for (const load of new Set(unit.edits.map((edit) => edit.load))) {
      const queue = queues.get(load)!
      while (ordered.has(queue.units[queue.next]!)) queue.next++
      // Two collections can have the transactions of two tabs in different orders. Each tab's own order then decides.
      const heldBack = new Set<string>()
      for (const earlier of queue.units.slice(queue.next, queue.units.indexOf(unit, queue.next))) {
        if (ordered.has(earlier)) continue
        if (begun.has(earlier)) heldBack.add(clientIn(earlier, load))
        else if (!heldBack.has(clientIn(earlier, load))) place(earlier)
      }
    }
    ordered.add(unit)
  }
  for (const { units } of queues.values()) for (const unit of units) if (!begun.has(unit)) place(unit)
  return [...ordered]
}
