/**
 * RBush and FlatQueue are ES modules only. Where this package runs as CommonJS, their default import arrives as the
 * whole module.
 */
export function defaultExport<T extends object>(imported: T): T {
  return 'default' in imported ? (imported.default as T) : imported
}
