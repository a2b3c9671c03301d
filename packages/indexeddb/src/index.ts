export { createIndexedDBAdapter, createIndexedDBAdapter as default, type IndexedDBOptions } from './adapter'
