import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'
import type { Task, World } from './world'

const INDEXED_DB = ['Cursor', 'Database', 'Index', 'KeyRange', 'ObjectStore', 'Request', 'Transaction']
export const INDEXED_DB_CLASSES = INDEXED_DB.map((name) => `IDB${name}`)

/** The globals that a page has for itself. Any that it is not given is undefined there. */
const GLOBALS = [
  ...['globalThis', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance', 'Math'],
  ...['crypto', 'console', 'navigator', 'localStorage', 'BroadcastChannel', 'indexedDB', ...INDEXED_DB_CLASSES],
]

const compiled = new Map<string, (...values: unknown[]) => void>()
const resolved = new Map<string, string>()

function resolve(name: string, from: string) {
  const key = `${from} ${name}`
  if (!resolved.has(key)) resolved.set(key, createRequire(from).resolve(name))
  return resolved.get(key)!
}

function compile(file: string) {
  if (!compiled.has(file)) {
    const parameters = ['module', 'exports', 'require', ...GLOBALS]
    compiled.set(file, compileFunction(readFileSync(file, 'utf8'), parameters, { filename: file }) as () => void)
  }
  return compiled.get(file)!
}

/**
 * One run of a program, in a tab or a process. It evaluates the built packages afresh, so it shares no state with
 * another page, and its clock and its random numbers are the world's.
 */
export class Page {
  isAlive = true
  readonly globals: Record<string, any>
  readonly events = new EventTarget()
  /** What the platform does when the page is gone. */
  readonly onEnd: (() => void)[] = []
  /** The page crashes in place of the save that takes this to zero. */
  savesLeft = Infinity
  private readonly modules = new Map<string, { exports: any }>()

  constructor(
    readonly world: World,
    readonly name: string,
  ) {
    const now = () => Math.floor(world.now)
    const cancel = (timer?: { task: Task }) => timer && (timer.task.run = undefined)
    const getRandomValues = (array) => {
      new Uint8Array(array.buffer).forEach((_, i, bytes) => (bytes[i] = world.below(256)))
      return array
    }
    const log = (error: unknown) => this.isAlive && world.tell(`${name} logs ${String(error)}`)
    this.globals = {
      setTimeout: (run, milliseconds = 0) => ({ task: this.after(Math.max(milliseconds, 1), run) }),
      setInterval: (run, milliseconds) => this.repeat(milliseconds, run),
      clearTimeout: cancel,
      clearInterval: cancel,
      Date: new Proxy(Date, { get: (target, key) => (key === 'now' ? now : target[key]) }),
      performance: { now: () => world.now },
      Math: Object.create(Math, { random: { value: () => world.random() } }),
      crypto: { getRandomValues },
      console: { error: log, warn: log },
      navigator: {},
      addEventListener: (type, listener) => this.events.addEventListener(type, listener),
      removeEventListener: (type, listener) => this.events.removeEventListener(type, listener),
    }
    this.globals.globalThis = this.globals
  }

  /** Set the page's `globals` first. */
  require(name: string, from = import.meta.filename) {
    const file = resolve(name, from)
    if (!this.modules.has(file)) {
      const module = { exports: {} }
      this.modules.set(file, module)
      const values = GLOBALS.map((global) => this.globals[global])
      compile(file)(module, module.exports, (inner: string) => this.require(inner, file), ...values)
    }
    return this.modules.get(file)!.exports
  }

  /** The page does not wait for what `run` gives. */
  after(milliseconds: number, run: () => unknown): Task {
    return this.world.after(milliseconds, () => void (this.isAlive && run()))
  }

  /** Resolves with the result of `work` after a while, unless the page is gone by then. */
  later<R>(milliseconds: number, work: () => R): Promise<R> {
    return new Promise((resolve, reject) =>
      this.after(milliseconds, () => {
        try {
          const result = work()
          if (this.isAlive) resolve(result)
        } catch (error) {
          reject(error)
        }
      }),
    )
  }

  /** Storage asks this before each write. */
  maySave() {
    if (--this.savesLeft === 0) this.end()
    return this.isAlive
  }

  end() {
    if (!this.isAlive) return
    this.isAlive = false
    this.world.tell(`${this.name} is gone`)
    for (const run of this.onEnd) run()
  }

  private repeat(milliseconds: number, run: () => void) {
    const tick = () => {
      timer.task = this.after(milliseconds, tick)
      run()
    }
    const timer = { task: this.after(milliseconds, tick) }
    return timer
  }
}
