import type { Evaluated } from './expression'
import type { RootOf, Without } from './reshaping'

/**
 * Stages or an expression, with a `$literal` of the variable's type in the place of each use of one of `Variables`.
 * Collections are left as they are, and an inner `let` hides the names that it defines from its own pipeline.
 */
export type Substituted<E, Variables> = E extends `$$${infer Path}`
  ? RootOf<Path> extends keyof Variables
    ? { $literal: Evaluated<Variables, `$${Path}`> }
    : E
  : E extends readonly unknown[]
    ? { [Index in keyof E]: Substituted<E[Index], Variables> }
    : E extends Record<string, unknown>
      ? {
          [Field in keyof E]: Field extends '$literal'
            ? E[Field]
            : [Field, E] extends ['pipeline', { let: infer Inner }]
              ? Substituted<E[Field], Without<Variables, keyof Inner>>
              : Substituted<E[Field], Variables>
        }
      : E
