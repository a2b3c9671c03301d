/* eslint-disable @typescript-eslint/no-explicit-any -- SignalDB's constraint, which interfaces of events satisfy */
import { argumentError } from '../values/errors'

type Listener = (...parameters: any[]) => void

/** A typed event emitter. A listener that is added twice is called once. */
export class EventEmitter<Events extends Record<string | symbol, any>> {
  /** For each event, each listener and whether it is to be called only once. */
  readonly #listeners = new Map<PropertyKey, Map<Listener, boolean>>()
  #maxListeners = 100

  /** Vue makes no proxy of an object with a tag of its own, and a proxy could not reach the private fields. */
  get [Symbol.toStringTag](): string {
    return 'EventEmitter'
  }

  /** Sets how many listeners an event can have before a warning about a likely leak. 0 means no limit. */
  setMaxListeners(max: number): this {
    this.#maxListeners = max
    return this
  }

  /** Calls `listener` each time that the event is emitted. */
  on<K extends keyof Events>(eventName: K, listener: Events[K]): this {
    return this.#add(eventName, listener, false)
  }

  /** The same as `on`. */
  addListener<K extends keyof Events>(eventName: K, listener: Events[K]): this {
    return this.on(eventName, listener)
  }

  /** Calls `listener` the next time only. */
  once<K extends keyof Events>(eventName: K, listener: Events[K]): this {
    return this.#add(eventName, listener, true)
  }

  /** Stops calling a listener. One that was not added is passed over. */
  off<K extends keyof Events>(eventName: K, listener: Events[K]): this {
    this.#listeners.get(eventName)?.delete(listener)
    return this
  }

  /** The same as `off`. */
  removeListener<K extends keyof Events>(eventName: K, listener: Events[K]): this {
    return this.off(eventName, listener)
  }

  /** Removes the listeners of one event, or without a name, of all. */
  removeAllListeners<K extends keyof Events>(eventName?: K): this {
    if (eventName === undefined) this.#listeners.clear()
    else this.#listeners.delete(eventName)
    return this
  }

  /** Calls the event's listeners now, in the order of their adding. */
  emit<K extends keyof Events>(eventName: K, ...parameters: Parameters<Events[K]>): void {
    for (const listener of this.listeners(eventName)) {
      if (this.#listeners.get(eventName)?.get(listener as Listener)) this.off(eventName, listener as Events[K])
      this.callListener(eventName, () => listener(...parameters))
    }
  }

  /** The event's listeners, in a new array. */
  listeners<K extends keyof Events>(eventName: K): ((...parameters: Parameters<Events[K]>) => void)[] {
    return [...(this.#listeners.get(eventName)?.keys() ?? [])]
  }

  /** How many listeners the event has. */
  listenerCount<K extends keyof Events>(eventName: K): number {
    return this.#listeners.get(eventName)?.size ?? 0
  }

  /** Lets a subclass decide what becomes of an error in a listener. */
  protected callListener(_eventName: PropertyKey, call: () => void): void {
    call()
  }

  #add(eventName: PropertyKey, listener: Listener, isOnce: boolean): this {
    if (typeof listener !== 'function')
      throw argumentError(TypeError, `A listener for "${String(eventName)}" must be a function.`)
    const listeners = this.#listeners.get(eventName) ?? new Map<Listener, boolean>()
    this.#listeners.set(eventName, listeners.set(listener, isOnce))
    if (this.#maxListeners > 0 && listeners.size === this.#maxListeners + 1) {
      console.warn(`Possible leak: "${String(eventName)}" has ${listeners.size} listeners. See setMaxListeners().`)
    }
    return this
  }
}
