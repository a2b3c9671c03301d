import { isEqual } from '@eddydb/core'
import type { DocumentHistory } from './history'
import { listValues } from './list-edit'
import { applyMutation, describeEdit, type Doc, type Edit, type Update, valueAt } from './mutation'
import { applyOperations, isAbsolute, type Operation, operationsOf, overlap, updateOf } from './operations'

/** A collection's migrations. */
export interface Migrator {
  /** The one that they lead to. */
  readonly version: number
  /** Brings a document from one version to a later one. */
  migrate(document: Doc, from: number, to: number): Doc
}

/** A migration may throw on a document of another shape than it was written for. */
function attempt(work: () => Doc): Doc | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

const differences = (before: Doc, after: Doc): Operation[] => operationsOf(describeEdit(0, before, after) as Update)

/** Setting a field to the value that it has shows no effect, so that is tried on a document with another value. */
function unlike([action, path, value]: Operation, document: Doc): Doc {
  if (action !== 'set' || !isEqual(valueAt(document, path), value)) return document
  let other: unknown
  if (typeof value === 'string') other = `${value}~`
  else if (typeof value === 'number') other = value + 1
  else if (typeof value === 'boolean') other = !value
  return applyOperations(document, [['set', path, other]])
}

/** A new value as an operation of the same kind as the one that caused it, so that it still merges with others'. */
function likeCause([cause]: Operation, operation: Operation, before: Doc): Operation {
  const [action, path, is] = operation
  const was = valueAt(before, path)
  if (action !== 'set' || cause === 'set' || cause === 'unset') return operation
  if (typeof is === 'number' && typeof (was ?? 0) === 'number') return ['inc', path, is - ((was as number) ?? 0)]
  const members = cause === 'inc' ? [] : listValues(cause, was, is)
  return members.length > 0 ? [cause, path, members] : operation
}

/**
 * Brings documents and edits of earlier versions to a collection's own. Migrations are written for documents, so an
 * edit is translated by what it does: migrate the document without it and with it, and take the difference.
 */
export class Shapes {
  readonly version: number

  constructor(private readonly migrator: Migrator) {
    this.version = migrator.version
  }

  /** Throws if a migration fails. A document of a later version stays as it is. */
  upgrade(document: Doc, from: number, to: number = this.version): Doc {
    return from < to ? this.migrator.migrate(document, from, to) : document
  }

  /** `before` is the document that the edit was made on, in the shape of `from`. */
  upgradeEdit(edit: Edit, before: Doc | undefined, from: number): Edit {
    if (edit.type === 'insert') return { ...edit, document: this.upgrade(edit.document, from) }
    if (edit.type === 'remove' || !before) return edit
    let now = before
    const operations = operationsOf(edit).flatMap((operation) => {
      const translated = this.translate(operation, now, from, this.version)
      now = applyOperations(now, [operation])
      return translated
    })
    const isTangled = operations.some((a) => !isAbsolute(a) && operations.some((b) => a !== b && overlap(a, b)))
    const start = isTangled && attempt(() => this.upgrade(before, from))
    return start ? describeEdit(edit.id, start, applyOperations(start, operations)) : updateOf(edit.id, operations)
  }

  /** For a document of unknown version: runs those migrations that replace none of its values, and so lose nothing. */
  upgradeUnknown(document: Doc, to: number = this.version): Doc {
    let now = document
    for (let from = 1; from < to; from++) {
      const next = attempt(() => this.upgrade(now, from, from + 1))
      const isHarmless = ([action, path, value]: Operation): boolean =>
        action === 'unset' || (value !== undefined && valueAt(now, path) === undefined)
      if (next && differences(now, next).every(isHarmless)) now = next
    }
    return now
  }

  /**
   * Whether migrating would put a default over a value: one that comes out the same whatever the field held. An app
   * of a later version must then have written that field.
   */
  isAheadOf(document: Doc, from: number): boolean {
    const migrated = this.upgrade(document, from)
    return differences(document, migrated).some(([action, path, value]) => {
      if (action !== 'set' || valueAt(document, path) === undefined) return false
      const without = attempt(() => this.upgrade(applyOperations(document, [['unset', path]]), from))
      return !!without && isEqual(valueAt(without, path), value)
    })
  }

  /** The document that a history leads to, in this version's shape. Throws if the first migration of it fails. */
  resolve({ document, version, runs }: DocumentHistory): Doc {
    const shapeAt = (to: number): Doc =>
      version === null ? this.upgradeUnknown(document, to) : this.upgrade(document, version, to)
    // The document as an app of each version sees it. Writes reach the later shapes, translated.
    const versions = [version, ...runs.map((run) => run.version)].map((one) => Math.min(one ?? 1, this.version))
    const shapes = new Map([...new Set([...versions, this.version])].map((one) => [one, shapeAt(one)]))
    for (const run of runs) {
      for (const operation of run.operations) {
        const from = Math.min(run.version ?? versionWith(operation, shapes), this.version)
        const before = shapes.get(from)!
        for (const [to, shape] of shapes) {
          if (to >= from) shapes.set(to, applyOperations(shape, this.translate(operation, before, from, to, shape)))
        }
      }
    }
    return shapes.get(this.version)!
  }

  /** `target` is the document that the result is for, if that is known. */
  private translate(operation: Operation, before: Doc, from: number, to: number, target?: Doc): Operation[] {
    if (from >= to) return [operation]
    const start = unlike(operation, before)
    const [was, again, is] = [start, start, applyOperations(before, [operation])].map((one) =>
      attempt(() => this.upgrade(one, from, to)),
    )
    if (!was || !again || !is) return [operation]
    // What differs between two runs, such as a new id or the time, is not the edit's doing.
    const noise = differences(was, again)
    const changesFrom = (version: Doc): Operation[] =>
      differences(version, is).filter((change) => !noise.some((other) => overlap(change, other)))
    if (changesFrom(applyMutation(was, updateOf(0, [operation]))!).length === 0) return [operation]
    const changes = changesFrom(was).map((change) => likeCause(operation, change, was))
    // The migration writes over that field, so the edit was of the field that the later version has.
    return changes.length === 0 && Object.hasOwn(target ?? was, operation[1][0]!) ? [operation] : changes
  }
}

/** The document that a history leads to, in the shape of the migrator's version. Throws if its first migration fails. */
export function resolveHistory(history: DocumentHistory, migrator: Migrator): Doc {
  return new Shapes(migrator).resolve(history)
}

/** The latest version whose shape has the field that an operation writes. If none has, the latest of all. */
function versionWith([, [field]]: Operation, shapes: Map<number, Doc>): number {
  const versions = [...shapes.keys()].filter((version) => Object.hasOwn(shapes.get(version)!, field!))
  return Math.max(...(versions.length > 0 ? versions : shapes.keys()))
}
