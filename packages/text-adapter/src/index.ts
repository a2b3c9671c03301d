export { createTextAdapter, type DocumentStore, type OpenStore, type Written } from './adapter'
export { applyPatches, type Doc, type Documents } from './documents'
export { createFileAdapter, type Replacement, type TextFile } from './file-adapter'
export type { Envelope, Format, TextAdapterOptions } from './format'
