import type { Dependency } from '@eddydb/core'
import {
  computed,
  getCurrentInstance,
  getCurrentScope,
  getCurrentWatcher,
  nextTick,
  onScopeDispose,
  onUnmounted,
  onWatcherCleanup,
  shallowRef,
} from 'vue'

/*
 * Vue tells a ref neither whether it is being tracked nor when its last reader has gone, so readers are found by a
 * sweep. Each read goes through a computed that also depends on `ping`. After a ping, Vue evaluates only the computeds
 * that a live effect still uses; they keep their value, so nothing is rerun. The reads that stay silent are released.
 */
const ping = /* @__PURE__ */ shallowRef(0)
const open = new Set<Read>()

/** A sweep visits every open read, so it waits for this long, unless their number has doubled. */
const SWEEP_MILLISECONDS = 250
const MIN_CROWD = 1024
let crowd = MIN_CROWD
let timer: ReturnType<typeof setTimeout> | undefined

async function sweep(): Promise<void> {
  const asked = [...open]
  const round = ++ping.value
  try {
    await nextTick()
  } finally {
    // A computed that nothing watches is silent too. The notice makes it run again when it is next read.
    for (const read of asked) if (read.answered < round) read.notify()
    crowd = Math.max(MIN_CROWD, 2 * open.size)
  }
}

function sweepSoon(): void {
  if (timer !== undefined) return
  timer = setTimeout(() => {
    timer = undefined
    void sweep()
  }, SWEEP_MILLISECONDS)
  ;(timer as { unref?(): void }).unref?.()
}

const hooked = new WeakSet<object>()

function isNew(owner: object | null | undefined): boolean {
  if (!owner || hooked.has(owner)) return false
  hooked.add(owner)
  return true
}

/** A sweep follows each new read, and the end of whatever it was made in. An idle page runs none. */
function sweepAfterOwner(): void {
  const instance = getCurrentInstance()
  if (getCurrentWatcher()) onWatcherCleanup(sweepSoon)
  if (isNew(getCurrentScope())) onScopeDispose(sweepSoon)
  if (isNew(instance)) onUnmounted(sweepSoon, instance)
}

/** Ties one read of a collection to the running effect or computed. */
export class Read implements Dependency {
  /** The last ping that reached it. */
  answered = 0
  #close: (() => void) | undefined
  readonly #hasChanged = shallowRef(false)
  readonly #probe = computed(() => {
    this.answered = ping.value
    return this.#hasChanged.value
  })

  depend(): void {
    void this.#probe.value
  }

  onRelease(close: () => void): void {
    this.#close = close
    sweepAfterOwner()
    sweepSoon()
    open.add(this)
    if (open.size <= crowd) return
    crowd = Infinity
    queueMicrotask(sweep)
  }

  /** Also the end of the read, since whoever is rerun makes a new one. */
  notify(): void {
    open.delete(this)
    this.#close?.()
    this.#hasChanged.value = true
  }
}
