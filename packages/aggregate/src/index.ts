export { aggregate, type Aggregation } from './aggregate'
export type { Pipeline, PipelineStage } from './types/stages'
