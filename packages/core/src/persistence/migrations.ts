import { type Doc, isObject } from '../values/document'
import { show, StorageError } from '../values/errors'

/** For each version, the function that brings one document up to it from the version before. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- documents of past versions have no type any more
export type Migrations = Readonly<Record<number, (document: any) => object>>

export function checkVersions(version: number, migrations: Migrations): void {
  const isVersion = (value: number): boolean => Number.isInteger(value) && value >= 1 && value <= version
  const wrong = [version, ...Object.keys(migrations).map(Number)].find((value) => !isVersion(value))
  if (wrong === undefined) return
  const message = `version must be a whole number from 1, and no migration may lead beyond it, but got ${show(wrong)}.`
  throw new StorageError(message, { value: wrong })
}

export function migrate(items: readonly unknown[], from: number, version: number, migrations: Migrations): Doc[] {
  if (!(from <= version)) {
    const message = `The stored data has version ${from}, but this code knows only version ${version}. It was left untouched; update the app.`
    throw new StorageError(message, { value: from })
  }
  const steps = Object.keys(migrations)
    .map(Number)
    .filter((step) => step > from)
    .sort((a, b) => a - b)
  const step = (item: unknown, to: number): unknown => {
    try {
      const result = migrations[to]!(item)
      if (!isObject(result) || 'then' in result) throw new TypeError('it must return the document, synchronously')
      return result
    } catch (cause) {
      const message = `The migration to version ${to} failed, and nothing was changed: ${String(cause)}`
      throw new StorageError(message, { value: item, cause })
    }
  }
  return items.map((item) => steps.reduce(step, item) as Doc)
}
