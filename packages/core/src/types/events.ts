import type { Cursor } from '../collection/cursor'
import type { Modifier } from './modifier'
import type { FindOptions, NewItem } from './options'
import type { AnyItem } from './paths'
import type { Selector } from './selector'

/** The events that report a call. A predicate or a `where()` filter is passed on as it was given. */
interface CallEvents<T extends AnyItem, E extends AnyItem, U> {
  find: (selector: Selector<T> | undefined, options: FindOptions<T, E> | undefined, cursor: Cursor<T, E, U>) => void
  findOne: (selector: Selector<T>, options: FindOptions<T, E> | undefined, item: U | undefined) => void
  insert: (item: NewItem<T>) => void
  updateOne: (selector: Selector<T>, modifier: Modifier<T>) => void
  updateMany: (selector: Selector<T>, modifier: Modifier<T>) => void
  replaceOne: (selector: Selector<T>, item: NewItem<T>) => void
  removeOne: (selector: Selector<T>) => void
  removeMany: (selector: Selector<T>) => void
}

/** In debug mode each of those is also emitted with the call stack before its arguments. */
interface DebugEvents<T extends AnyItem, E extends AnyItem, U> {
  '_debug.find': Debug<CallEvents<T, E, U>['find']>
  '_debug.findOne': Debug<CallEvents<T, E, U>['findOne']>
  '_debug.insert': Debug<CallEvents<T, E, U>['insert']>
  '_debug.updateOne': Debug<CallEvents<T, E, U>['updateOne']>
  '_debug.updateMany': Debug<CallEvents<T, E, U>['updateMany']>
  '_debug.replaceOne': Debug<CallEvents<T, E, U>['replaceOne']>
  '_debug.removeOne': Debug<CallEvents<T, E, U>['removeOne']>
  '_debug.removeMany': Debug<CallEvents<T, E, U>['removeMany']>
  '_debug.getItems': (callstack: string, selector: Selector<T> | undefined, measuredTime: number) => void
}

type Debug<Listener extends (...parameters: never[]) => void> = (
  callstack: string,
  ...rest: Parameters<Listener>
) => void

export interface CollectionEvents<T extends AnyItem, E extends AnyItem = T, U = E>
  extends CallEvents<T, E, U>, DebugEvents<T, E, U> {
  added: (item: T) => void
  changed: (item: T, modifier: Modifier<T>) => void
  removed: (item: T) => void
  /** Emitted with each document before it is written. A listener that throws refuses the write. */
  validate: (item: T) => void
  /** The first load has succeeded. */
  'persistence.init': () => void
  'persistence.error': (error: Error) => void
  'persistence.transmitted': () => void
  'persistence.received': () => void
  'persistence.pullStarted': () => void
  'persistence.pullCompleted': () => void
  'persistence.pushStarted': () => void
  'persistence.pushCompleted': () => void
  getItems: (selector: Selector<T> | undefined) => void
  'observer.created': (selector?: Selector<T>, options?: FindOptions<T, E>) => void
  'observer.disposed': (selector?: Selector<T>, options?: FindOptions<T, E>) => void
}
