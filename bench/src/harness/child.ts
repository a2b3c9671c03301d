import { fork } from 'node:child_process'
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'

const typescriptLoader = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href

type Reply<Result> = { result: Result } | { error: string }

/**
 * Runs a module that calls `serveJob` in a new process, so that engines share no heap and no compiled code.
 * The job and its result must survive structured cloning. Settles only once the process has gone.
 */
export function runInChild<Result>(entry: URL, job: object, timeoutSeconds: number): Promise<Result> {
  return new Promise((resolve, reject) => {
    const child = fork(entry, {
      execArgv: ['--expose-gc', '--max-old-space-size=8192', '--import', typescriptLoader],
      // Libraries drop their development checks in production.
      env: { ...process.env, NODE_ENV: 'production' },
      serialization: 'advanced',
      // Whatever an engine prints goes to stderr, to keep the report on stdout parseable.
      stdio: ['ignore', 2, 2, 'ipc'],
    })
    let reply: Reply<Result> | undefined
    const timer = setTimeout(() => {
      reply ??= { error: `gave no result within ${timeoutSeconds} s` }
      child.kill('SIGKILL')
    }, timeoutSeconds * 1000)
    child.once('message', (message) => {
      reply = message as Reply<Result>
      // Engines may hold timers that would keep the process alive.
      child.kill('SIGKILL')
    })
    child.on('error', (error) => {
      clearTimeout(timer)
      reject(error)
    })
    child.once('exit', (code, signal) => {
      clearTimeout(timer)
      if (reply && 'result' in reply) resolve(reply.result)
      else reject(new Error(reply?.error ?? `ended without a result (${signal ?? `exit code ${code}`})`))
    })
    child.send(job)
  })
}

/** The child's half of `runInChild`. */
export function serveJob<Job>(work: (job: Job) => Promise<unknown>): void {
  const send = process.send?.bind(process)
  if (!send) throw new Error('This module must be started by runInChild.')
  process.once('disconnect', () => process.exit(1))
  process.once('message', (job) => {
    work(job as Job).then(
      (result) => send({ result }),
      (error: unknown) => send({ error: (error instanceof Error && error.stack) || String(error) }),
    )
  })
}
