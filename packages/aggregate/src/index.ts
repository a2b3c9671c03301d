export { aggregate, type Aggregation } from './aggregate'
export { addPipelineOperators } from './pipeline-operators'
export type { Pipeline, PipelineStage } from './types/stages'
