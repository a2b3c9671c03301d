import { shared } from '../reactive/shared'
import { type Doc, isObject, isPlainObject } from './document'

// A document is frozen, but a Date, a Map, a Set, binary data or an instance inside it can still be changed in place.
// Indexes, live queries and storage know such a value as it was stored, so each keeps a record of that.

/** Lets a subclass put its private field on an object that exists already. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- the constructor's result is the point
class Existing {
  constructor(target: object) {
    return target
  }
}

/** Dates are common, and a private field costs a fraction of an entry in a WeakMap. Nothing else can see it. */
class StoredDate extends Existing {
  readonly #time: number

  constructor(date: Date) {
    super(date)
    this.#time = date.getTime()
  }

  static originalOf(date: Date): Date {
    return #time in date && !Object.is(date.#time, date.getTime()) ? new Date(date.#time) : date
  }
}

/** Notes a value's content as it enters a document. `copy` gives a second one that nobody else can reach. */
export function remember(value: object, copy: () => object): void {
  if (value instanceof Date) new StoredDate(value)
  else shared.originals.set(value, copy())
}

/** A value as it was when it was stored. */
export function originalOf(value: object): object {
  return value instanceof Date ? StoredDate.originalOf(value) : (shared.originals.get(value) ?? value)
}

/**
 * A stored value with `restore` applied to each part that cannot be frozen, along `path` and everywhere below it.
 * Where nothing is replaced, the value itself.
 */
export function mapUnfrozen(value: unknown, path: readonly string[], restore: (part: object) => unknown): unknown {
  if (!isObject(value)) return value
  if (!Array.isArray(value) && !isPlainObject(value)) return restore(value)
  const [step, ...rest] = path
  const parent = value as Doc
  let copy: Doc | undefined
  for (const field of step === undefined || step.startsWith('$') ? Object.keys(parent) : [step]) {
    if (!Object.hasOwn(parent, field)) continue
    const part = mapUnfrozen(parent[field], rest, restore)
    if (Object.is(part, parent[field])) continue
    copy ??= (Array.isArray(value) ? [...value] : { ...parent }) as Doc
    copy[field] = part
  }
  return copy ? Object.freeze(copy) : value
}
