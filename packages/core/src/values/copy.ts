import { blankObject } from './blank'
import { isUnchanged } from './compare'
import { type Doc, getField, isObject, isPlainObject, MAX_DEPTH, setField, tagOf } from './document'
import { type EddyError, type ErrorDetails, QueryError, ValidationError } from './errors'
import { mapUnfrozen, originalOf, remember } from './originals'

type Refusal = new (message: string, details: ErrorDetails) => EddyError

/**
 * One deep copy. Where the copy would equal the part of a `previous` version in the same place, that part is
 * reused. Unchanged parts therefore keep their identity, and a write that changes nothing returns `previous` itself.
 */
class Copier {
  readonly #trail: (string | number)[] = []
  readonly #freezes: boolean
  readonly #Refusal: Refusal
  /** The objects that are being copied, outermost first. */
  readonly #parents: unknown[]

  constructor(freezes: boolean, Refusal: Refusal, parents: unknown[]) {
    this.#freezes = freezes
    this.#Refusal = Refusal
    this.#parents = parents
  }

  value(value: unknown, previous: unknown, step: string | number): unknown {
    if (!isObject(value) || value === previous) return value
    const parents = this.#parents
    const trail = this.#trail
    trail.push(step)
    if (parents.includes(value)) this.#refuse('has a cycle', value)
    if (parents.length >= MAX_DEPTH) this.#refuse(`is nested over ${MAX_DEPTH} levels deep`, value)
    parents.push(value)
    let copy: unknown
    if (Array.isArray(value)) copy = this.#array(value, Array.isArray(previous) ? previous : undefined)
    else if (isPlainObject(value)) copy = this.object(value, isPlainObject(previous) ? previous : undefined)
    else {
      copy = this.#builtIn(value)
      if (copy !== value && isUnchanged(copy, previous)) copy = previous
      else if (this.#freezes) remember(copy as object, () => snapshotOf(copy as object))
    }
    parents.pop()
    trail.pop()
    return copy
  }

  // Fields are added one by one: V8 gives each frozen `{ ...source }` a hidden class of its own, which triples
  // the memory of a document and slows every read of it.
  object(source: Doc, previous: Doc | undefined): Doc {
    const fields = Object.keys(source)
    const copy = blankObject(fields.length)
    let same = previous !== undefined
    for (const field of fields) {
      let value = source[field]
      // Identity is asked first: that needs only the two pointers, where a type must be fetched from memory.
      if (!Object.is(value, previous?.[field]) && isObject(value)) {
        value = this.value(value, previous && getField(previous, field), field)
      }
      same &&= Object.is(value, previous![field]) && Object.hasOwn(previous!, field)
      setField(copy, field, value)
    }
    if (same && Object.keys(previous!).length === fields.length) return previous!
    return this.#freezes ? Object.freeze(copy) : copy
  }

  #array(source: unknown[], previous: unknown[] | undefined): readonly unknown[] {
    const copy = new Array<unknown>(source.length)
    let same = previous?.length === source.length
    let stored: Set<unknown> | undefined
    for (let i = 0; i < copy.length; i++) {
      let value = source[i]
      if (isObject(value) && value !== previous?.[i]) {
        // An element that only moved is already a frozen copy.
        const moved = previous && (stored ??= new Set(previous)).has(value)
        if (!moved) value = this.value(value, previous?.[i], i)
      }
      same &&= Object.is(value, previous![i])
      copy[i] = value
    }
    if (same) return previous!
    return this.#freezes ? Object.freeze(copy) : copy
  }

  /** Copies the built-in values that cannot be frozen, into this realm. Instances of other classes are kept by reference. */
  #builtIn(value: object): unknown {
    const member = (item: unknown): unknown => this.value(item, undefined, '*')
    switch (value instanceof Date ? 'Date' : tagOf(value)) {
      case 'Date':
        return new Date((value as Date).getTime())
      case 'RegExp':
        return new RegExp(value as RegExp)
      case 'Map':
        return new Map([...(value as Map<unknown, unknown>)].map(([key, item]) => [member(key), member(item)]))
      case 'Set':
        return new Set([...(value as Set<unknown>)].map(member))
      case 'ArrayBuffer':
        return new Uint8Array(value as ArrayBuffer).slice().buffer
      case 'DataView': {
        const { buffer, byteOffset, byteLength } = value as DataView
        return new DataView(buffer.slice(byteOffset, byteOffset + byteLength))
      }
    }
    // Node's Buffer overrides `slice` with one that does not copy.
    return ArrayBuffer.isView(value) ? Uint8Array.prototype.slice.call(value) : value
  }

  #refuse(problem: string, value: unknown): never {
    const path = this.#trail.join('.')
    const subject = this.#Refusal === QueryError ? 'Invalid selector: it' : 'Invalid item: it'
    throw new this.#Refusal(`${subject} ${problem} at "${path.slice(0, 80)}".`, { path, value })
  }
}

/** An instance cannot be copied, so its own fields stand in for it. */
function snapshotOf(value: object): object {
  const copy = mutableCopy(value)
  if (copy !== value || Object.keys(value).length === 0) return copy
  return Object.create(Object.getPrototypeOf(value) as object, Object.getOwnPropertyDescriptors(value)) as object
}

/** What stands for a stored value that may have been changed in place: itself if it was not. */
function restored(value: object): unknown {
  const original = originalOf(value)
  if (original === value) return value
  const now = mutableCopy(value)
  if (now !== value) return isUnchanged(now, original) ? value : original
  // Nothing tells whether an object inside an instance was changed.
  const [was, is] = [original, value].map((one) => Object.entries(one).flat())
  return is!.some(isObject) || !isUnchanged(was, is) ? original : value
}

/** A document as it was stored, if something at one of these paths has been changed in place since. */
export function asStored(document: Doc, paths: readonly (readonly string[])[]): Doc {
  return paths.reduce((version, path) => mapUnfrozen(version, path, restored) as Doc, document)
}

/** A deeply frozen, plain copy of a document's own fields, sharing what it can with `previous`. */
export function frozenCopy(source: Doc, previous?: Doc): Doc {
  return new Copier(true, ValidationError, [source]).object(source, previous)
}

/** A deep copy that its receiver may change. Instances of classes are kept by reference. */
export function mutableCopy<T>(value: T): T {
  return new Copier(false, ValidationError, []).value(value, undefined, '') as T
}

/** A copy of a selector, so that later changes to the caller's object cannot reach a live query. */
export function selectorCopy(selector: Doc): Doc {
  return new Copier(false, QueryError, [selector]).object(selector, undefined)
}
