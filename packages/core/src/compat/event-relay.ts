import type { Change } from '../engine/table'
import { record } from '../reactive/journal'
import { inThisCascade } from '../reactive/scheduler'
import type { Presenter } from '../read/presenter'
import type { Doc } from '../values/document'

/** V8 keeps ten frames by default, which the engine's own would use up. */
function callStack(): string {
  const settings = Error as { stackTraceLimit?: number }
  const limit = settings.stackTraceLimit
  settings.stackTraceLimit = 40
  const { stack = '' } = new Error()
  settings.stackTraceLimit = limit
  return stack
}

/** A collection, as far as its events go. */
export interface Emitter {
  emit(event: string, ...parameters: unknown[]): void
  listenerCount(event: string): number
}

/** Emits a collection's events. An event that nobody listens to costs one lookup. */
export class EventRelay {
  readonly #emitter: Emitter
  readonly #presenter: Presenter

  constructor(
    emitter: Emitter,
    presenter: Presenter,
    public debugMode: boolean,
  ) {
    this.#emitter = emitter
    this.#presenter = presenter
  }

  hears(event: string): boolean {
    return this.#emitter.listenerCount(event) > 0
  }

  emit(event: string, ...parameters: unknown[]): void {
    if (this.hears(event)) this.#emitter.emit(event, ...parameters)
  }

  /** A listener that throws refuses the write. */
  validate(document: Doc): void {
    if (this.hears('validate')) this.emit('validate', this.#presenter.expose(document))
  }

  /** The events of committed changes. An update that kept its document counts, as in SignalDB. */
  changes(changes: readonly Change[], modifier: unknown): void {
    for (const { before, after } of changes) {
      const event = !before ? 'added' : after ? 'changed' : 'removed'
      const extra = before && after ? [modifier] : []
      if (this.hears(event)) this.emit(event, this.#presenter.expose(after ?? before), ...extra)
      if (!before) this.#announcer('insert', [after])?.()
    }
  }

  /** The event of a method call. For a write in a transaction, it waits for the commit. */
  call(method: string, ...parameters: unknown[]): void {
    const announce = this.#announcer(method, parameters)
    if (announce && method.startsWith('find')) announce()
    else if (announce) record({ announce: inThisCascade(announce) })
  }

  /** Returns a function that reports each read of a selector, if anybody wants to know. */
  reads(selector: unknown): ((milliseconds: number) => void) | undefined {
    if (!this.debugMode && !this.hears('getItems')) return undefined
    return (milliseconds) => {
      this.emit('getItems', selector)
      if (this.debugMode) this.emit('_debug.getItems', callStack(), selector, milliseconds)
    }
  }

  /** For a failure that has no caller to be thrown to. */
  failure(error: unknown): void {
    if (this.hears('persistence.error')) this.emit('persistence.error', error)
    else console.error(error)
  }

  #announcer(method: string, parameters: unknown[]): (() => void) | undefined {
    if (!this.debugMode && !this.hears(method)) return undefined
    const stack = this.debugMode && callStack()
    return () => {
      this.emit(method, ...parameters)
      if (stack !== false) this.emit(`_debug.${method}`, stack, ...parameters)
    }
  }
}
