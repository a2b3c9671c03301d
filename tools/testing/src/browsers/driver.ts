/** The little that Firefox and WebKit are asked to do. `scripted.ts` builds the tests' view of a browser on it. */
export interface DrivenTab {
  goto(url: string): Promise<unknown>
  reload(): Promise<unknown>
  /** Gives the value of an expression, which must be JSON. It does not wait for a promise. */
  run(expression: string): Promise<unknown>
  close(): Promise<unknown>
}

/** Tabs that share their storage, and start with none. */
export interface DrivenContext {
  newTab(): Promise<DrivenTab>
  close(): Promise<unknown>
}

export interface Driver {
  newContext(): Promise<DrivenContext>
  close(): Promise<unknown>
}
