import { createRequire } from 'node:module'

/**
 * Loads a module of React 18. It is installed here, apart from React 19, because a package manager gives `react-dom`
 * the `react` that stands beside it, whatever alias the right one has.
 */
export function loadReact18(name: string): object {
  const exports = createRequire(import.meta.url)(name) as object
  return { ...exports, default: exports }
}
