import type { ExitSave } from '@eddydb/text-adapter'

export interface OpenFile {
  save: ExitSave
  /** Gives up the lock of an asynchronous save that is under way. */
  unlock(): void
}

/** `process.exit` ends with this method. It is undocumented, but Node keeps it replaceable for exit hooks. */
type Exiting = NodeJS.Process & { reallyExit?: (code?: number) => void }

const files = new Set<OpenFile>()
/** A save is tried again after the app's exit listeners, but the same failure is printed once. */
const printed = new Set<string>()
let isExiting = false

function tryTo(consequence: string, step: () => void): boolean {
  try {
    step()
    return true
  } catch (error) {
    if (!printed.has(String(error))) console.error(`EddyDB: ${consequence}`, error)
    printed.add(String(error))
    return false
  }
}

/** One file's failure does not keep the others from being saved. */
function saveAll(): void {
  let hasFailed = false
  const store = (step: () => void): void => {
    if (!tryTo('the process is exiting with writes that could not be saved.', step)) hasFailed = true
  }
  // All locks go first, or two exiting processes could each wait for a file that the other has locked.
  for (const { unlock } of files) tryTo('the process is exiting, and could not check its lock on a file.', unlock)
  for (const { save } of files) store(() => save.prepare())
  for (const { save } of files) if (save.isWriteAhead()) store(() => save.run())
  for (const { save } of files) if (!save.isWriteAhead()) store(() => save.run())
  if (hasFailed && !Number(process.exitCode)) process.exitCode = 1
}

/**
 * Saves before the app's exit listeners, since one of them may throw, and again after them, since one may write. Node
 * has no event for the latter, and what still runs then depends on how the process ends.
 */
function onExit(): void {
  saveAll()
  if (isExiting) return
  isExiting = true
  // If the event loop has run dry, microtasks still run.
  queueMicrotask(saveAll)
  const exiting: Exiting = process
  const { reallyExit } = exiting
  if (!reallyExit) return
  exiting.reallyExit = (code) => {
    saveAll()
    reallyExit.call(process, code || Number(process.exitCode ?? 0))
  }
}

/** After an uncaught exception nothing runs but the exit listeners, so a second save has to be the last of those. */
function onUncaughtException(): void {
  if (isExiting) return saveAll()
  process.off('exit', saveAll).on('exit', saveAll)
}

/**
 * Saves a file when the process exits, until the result is called. All files share one set of listeners. There is none
 * for signals: with one, Node would no longer end the process on Ctrl+C, least of all in a busy loop.
 */
export function saveAtExit(file: OpenFile): () => void {
  if (files.size === 0) process.prependListener('exit', onExit).on('uncaughtExceptionMonitor', onUncaughtException)
  files.add(file)
  return () => {
    files.delete(file)
    if (files.size > 0) return
    process.off('exit', onExit).off('exit', saveAll).off('uncaughtExceptionMonitor', onUncaughtException)
  }
}
