// @vitest-environment happy-dom
import { describeHooks } from './testing/hooks-suite'

describeHooks(19)
