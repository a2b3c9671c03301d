export { decode, parse } from './decode'
export { encode, stringify } from './encode'
export type { Json } from './json'
