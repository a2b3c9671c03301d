import { setTimeout as pause } from 'node:timers/promises'
import type { DrivenTab, Driver } from './driver'

type Script = string | ((argument: any) => unknown)

/** The part of Playwright's `Page` that works in every browser. Results may hold JSON and dates. */
export interface Tab {
  goto(url: string): Promise<unknown>
  reload(): Promise<unknown>
  evaluate(script: Script, argument?: unknown): Promise<any>
  on(event: 'console', listener: (message: { text(): string }) => void): unknown
  context(): TabContext
  close(): Promise<unknown>
}

export interface TabContext {
  newPage(): Promise<Tab>
  close(): Promise<unknown>
}

export interface TabBrowser {
  newContext(): Promise<TabContext>
  close(): Promise<unknown>
}

const POLL_MILLISECONDS = 25

/** Runs in the page. The outcome is fetched later, since a driver that waited for it could serve no other tab. */
function begin(key: string, work: () => unknown): void {
  const keep = (outcome: object): unknown =>
    Reflect.set(
      globalThis,
      key,
      JSON.stringify(outcome, function (field, value: unknown) {
        return this[field] instanceof Date ? { isDate: true, value } : value
      }),
    )
  new Promise((resolve) => resolve(work()))
    .then((value) => keep({ value }))
    .catch((error: unknown) => keep({ error: String(error) }))
}

/** Runs in the page. Gives what was logged since the last call. */
function drainLog(): string[] {
  const page = globalThis as { logged?: string[] }
  if (!page.logged) console.log = (text) => page.logged!.push(String(text))
  return (page.logged ??= []).splice(0)
}

function scriptTab(driven: DrivenTab, context: TabContext, listening: Set<() => Promise<unknown>>): Tab {
  let calls = 0
  let isClosed = false
  let following: Promise<unknown> = Promise.resolve()
  const stop = (): Promise<unknown> => ((isClosed = true), following)
  listening.add(stop)
  return {
    goto: driven.goto,
    reload: driven.reload,
    context: () => context,
    close: () => stop().then(driven.close),
    async evaluate(script, argument) {
      const key = `outcome${calls++}`
      // Only a string needs `eval`, so a function also works under a Content Security Policy.
      const call =
        typeof script === 'string' ? `(0, eval)(${JSON.stringify(script)})` : `(${script})(${JSON.stringify(argument)})`
      await driven.run(`(${begin})('${key}', () => ${call})`)
      for (; ; await pause(POLL_MILLISECONDS)) {
        const text = await driven.run(`globalThis.${key}`)
        if (typeof text !== 'string') continue
        const outcome = JSON.parse(text, (_, part) => (part?.isDate === true ? new Date(part.value) : part))
        if ('error' in outcome) throw new Error(outcome.error)
        return outcome.value
      }
    },
    on(_event, listener) {
      const follow = async (): Promise<void> => {
        for (; !isClosed; await pause(POLL_MILLISECONDS))
          for (const text of (await driven.run(`(${drainLog})()`)) as string[]) listener({ text: () => text })
      }
      following = follow()
    },
  }
}

/** Lets the tests that were written for Playwright run on a driver. */
export function scriptBrowser(driver: Driver): TabBrowser {
  return {
    close: driver.close,
    async newContext() {
      const driven = await driver.newContext()
      const listening = new Set<() => Promise<unknown>>()
      const context: TabContext = {
        newPage: async () => scriptTab(await driven.newTab(), context, listening),
        close: () => Promise.all([...listening].map((stop) => stop())).finally(driven.close),
      }
      return context
    },
  }
}
