import type { Figure } from './suite'

export type MaybePromise<T> = T | Promise<T>

export interface Sampling<T> {
  /** Wall time after which no further step starts, untimed work included. */
  seconds: number
  maxSteps: number
  /** Skips the warm-up, for an operation that has just run anyway. */
  warm?: boolean
  /** Untimed. */
  before?(step: number): MaybePromise<unknown>
  run(step: number): MaybePromise<T>
  /** Untimed. */
  after?(result: T, step: number): MaybePromise<unknown>
}

export interface Timing {
  /** In milliseconds, without the warm-up. */
  median: Figure
  /** Step 0 alone. */
  first: Figure
  /** How many steps ran, warm-up included. */
  steps: number
}

/** Taken even when they overrun the time, since fewer have no median worth the name. */
const MIN_SAMPLES = 3
const WARM_UP_SHARE = 1 / 3

/**
 * Times `run` once a step. The first third of the time or of the steps, whichever ends sooner, is the warm-up.
 * Only a promise is awaited, because a turn of the microtask queue would show in an operation of a microsecond.
 */
export async function sample<T>({ seconds, maxSteps, warm, before, run, after }: Sampling<T>): Promise<Timing> {
  const began = performance.now()
  const times: number[] = []
  let first = NaN
  let step = 0
  for (; step < maxSteps; step++) {
    const spent = (performance.now() - began) / (seconds * 1000)
    if (spent >= 1 && times.length >= MIN_SAMPLES) break
    const warming = !warm && (step === 0 || Math.max(spent, step / maxSteps) < WARM_UP_SHARE)

    await before?.(step)
    const start = performance.now()
    const outcome = run(step)
    const result = outcome instanceof Promise ? await outcome : outcome
    const time = performance.now() - start
    await after?.(result, step)

    if (step === 0) first = time
    if (!warming) times.push(time)
  }
  return {
    median: globalThis.crossOriginIsolated ? throughCoarseClock(times) : median(times),
    first: { value: first, samples: 1 },
    steps: step,
  }
}

export function median(values: number[]): Figure {
  if (values.length === 0) throw new Error('No sample was taken: allow more steps than the warm-up uses.')
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return { value: (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2, samples: sorted.length }
}

/** The step of an isolated page's clock, in milliseconds. */
const BROWSER_CLOCK_STEP = 0.005

/**
 * A median of times near the clock's step is just some number of steps. The ticks fall at random, so there the mean is
 * right, once the pauses of the collector are left out, as a median leaves them.
 */
function throughCoarseClock(times: number[]): Figure {
  const middle = median(times)
  if (middle.value > 20 * BROWSER_CLOCK_STEP) return middle
  const usual = times.filter((time) => time <= 3 * (middle.value + BROWSER_CLOCK_STEP))
  return { value: usual.reduce((sum, time) => sum + time, 0) / usual.length, samples: usual.length }
}

/**
 * The least time that the clock can tell from none, in milliseconds: its resolution or the cost of reading it,
 * whichever is greater. Every sample may be off by this much.
 */
export function clockStep(): number {
  const steps: number[] = []
  const deadline = performance.now() + 100
  while (steps.length < 20_000 && performance.now() < deadline) {
    const start = performance.now()
    let end = performance.now()
    while (end === start) end = performance.now()
    steps.push(end - start)
  }
  return median(steps).value
}

/** Waits for the next turn of the event loop, without the delay of a timer. */
export function nextTurn(): Promise<unknown> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return setImmediate(resolve)
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = resolve
    port2.postMessage(undefined)
  })
}

/** Works only where the collector is exposed: in a process started by `runInChild`, or the browser suite's page. */
export async function collectGarbage(): Promise<void> {
  if (!globalThis.gc) throw new Error('Measuring needs node --expose-gc.')
  // Weak references and array buffers are let go only in a later turn of the event loop.
  for (let pass = 0; pass < 2; pass++) {
    await nextTurn()
    await globalThis.gc()
  }
}

/** Live heap plus array buffers, so that typed arrays count too. */
export async function retainedBytes(): Promise<number> {
  await collectGarbage()
  const { pageBytes } = globalThis as { pageBytes?: () => Promise<number> }
  if (pageBytes) return pageBytes()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** Reads until two readings in a row agree to a hundredth, so that work which is still under way does not count. */
export async function settledReading(read: () => Promise<number>, pause: () => Promise<void>): Promise<number> {
  let last = await read()
  for (let tries = 0; tries < 10; tries++) {
    await pause()
    const next = await read()
    if (Math.abs(next - last) <= last / 100) return next
    last = next
  }
  throw new Error('The readings did not settle.')
}
