/** After either of these, a page may never run another task. `freeze` goes to the document, and does not bubble. */
const LAST_EVENTS = ['pagehide', 'freeze']

/**
 * Waits for `work`, but only while the page stays. If it leaves first, the wait ends within that event, so that
 * whatever comes next can still run in its microtasks. A failure after that goes to `report`.
 */
export function untilPageLeaves(work: Promise<void>, report: (error: unknown) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    let fail = reject
    const onLeave = (): void => {
      fail = report
      resolve()
    }
    for (const event of LAST_EVENTS) globalThis.addEventListener?.(event, onLeave, true)
    work
      .finally(() => LAST_EVENTS.forEach((event) => globalThis.removeEventListener?.(event, onLeave, true)))
      .then(resolve, (error: unknown) => fail(error))
  })
}
