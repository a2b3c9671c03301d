import type { Store } from '../engine/store'
import { hasOperators, type Update } from '../query/modifier'
import { assertArgument } from '../query/operand'
import { toSelector } from '../query/query'
import type { UpdateOptions } from '../types/options'
import { frozenCopy, mutableCopy, selectorCopy } from '../values/copy'
import { type Doc, isObject } from '../values/document'
import { isId } from '../values/id'
import { warnOfUnknownOptions } from '../values/options'
import { assertItem } from './prepare'
import { copyOfModifier, isReplacement, modifying, replacing, seedOf } from './updates'
import type { Writer } from './writer'

/** One call of an updating or removing method. A removal has no modifier. */
export interface WriteCall {
  method: 'updateOne' | 'updateMany' | 'replaceOne' | 'removeOne' | 'removeMany'
  selector: unknown
  /** For `replaceOne`, the replacement. */
  modifier?: unknown
  options?: UpdateOptions | undefined
}

export interface CallHooks {
  /** The collection's own `insert`, since a subclass that overrides it expects to see an upsert's document too. */
  insert(item: Doc): void
  /** Emits the event of a call. */
  onCall(method: string, ...parameters: unknown[]): void
}

const limitOf = ({ method }: WriteCall): number => (method.endsWith('Many') ? Infinity : 1)

/** Turns the calls that take a selector into writes. Each method returns how many documents matched or were inserted. */
export class WriteCalls {
  readonly #store: Store
  readonly #writer: Writer
  readonly #hooks: CallHooks

  constructor(store: Store, writer: Writer, hooks: CallHooks) {
    this.#store = store
    this.#writer = writer
    this.#hooks = hooks
  }

  modify(call: WriteCall): number {
    const update = modifying(this.#store, call.selector, call.modifier as Doc, call.options)
    if (Object.keys(call.modifier as Doc).length > 0) return this.#update(call, update)
    // As a replacement, an empty modifier would wipe the document. Its selector is still checked.
    this.#store.compile(call.selector)
    return 0
  }

  replace(call: WriteCall): number {
    const { modifier: replacement } = call
    assertItem(replacement)
    assertArgument(!hasOperators(replacement), 'replaceOne', 'a document without update operators', replacement)
    return this.#update(call, replacing(replacement, this.#store.table.primaryKey))
  }

  remove(call: WriteCall): number {
    const count = this.#keepingIfEarly(call, () => this.#writer.remove(call.selector, limitOf(call)))
    this.#hooks.onCall(call.method, call.selector)
    return count
  }

  #update(call: WriteCall, update: Update): number {
    const { method, selector, modifier, options } = call
    warnOfUnknownOptions(method, options, method === 'replaceOne' ? ['upsert'] : ['upsert', 'arrayFilters'])
    const count = this.#keepingIfEarly(call, () => {
      const matched = this.#writer.update(selector, limitOf(call), update, modifier as Doc)
      if (matched > 0 || !options?.upsert) return matched
      this.#hooks.insert(
        update(seedOf(selector, isReplacement(modifier) ? this.#store.table.primaryKey : undefined), true),
      )
      return 1
    })
    this.#hooks.onCall(method, selector, modifier)
    return count
  }

  /** If the stored documents have yet to load, a call that names an id is kept, to be made again on the stored one. */
  #keepingIfEarly(call: WriteCall, work: () => number): number {
    const store = this.#store
    const writer = this.#writer
    const early = writer.storage?.early
    const fields = early && toSelector(call.selector)
    const id = isObject(fields) ? fields[store.table.primaryKey] : undefined
    if (!early || !isId(id)) return work()

    const selector = selectorCopy(fields as Doc)
    const modifier = call.modifier ? copyOfModifier(call.modifier as Doc) : undefined
    const { test } = store.condition(selector)
    const update = modifier && modifying(store, selector, modifier, mutableCopy(call.options))
    const apply = (stored: Doc): Doc | undefined => {
      if (!test(stored)) return stored
      if (!update) return undefined
      const after = writer.conform(frozenCopy(update(stored)), stored)
      writer.validate(after)
      assertArgument(store.table.idOf(after) === id, 'A write while loading', 'the id to stay', after)
      return after
    }
    return early.repeat({ id, modifier, apply }, work)
  }
}
