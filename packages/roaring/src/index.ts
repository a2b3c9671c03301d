export { roaring } from './roaring'
