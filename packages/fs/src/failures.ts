export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? ''

/** A `catch` handler for failures that are an answer, such as a missing file. All others are thrown on. */
export function expecting(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (codes.includes(codeOf(error))) return undefined
    throw error
  }
}

/** As `expecting`, for a synchronous call. */
export function attempt<R>(call: () => R, ...codes: string[]): R | undefined {
  try {
    return call()
  } catch (error) {
    return expecting(...codes)(error)
  }
}
