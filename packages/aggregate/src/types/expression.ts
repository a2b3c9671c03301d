export type Flatten<T> = { [Field in keyof T]: T[Field] } & {}

/** A path through an array gives an array. A field that the type lacks is `unknown`. */
type Follow<T, Path extends string> = unknown extends T
  ? T
  : T extends readonly (infer Element)[]
    ? Exclude<Follow<Element, Path>, undefined>[]
    : T extends object
      ? Path extends keyof T
        ? Path extends `${string}.${string}`
          ? Deeper<T, Path>
          : T[Path]
        : Deeper<T, Path>
      : undefined

type Deeper<T, Path> = Path extends `${infer Head extends keyof T & string}.${infer Rest}`
  ? Follow<T[Head], Rest>
  : unknown

export type MissingAsNull<V> = undefined extends V ? Exclude<V, undefined> | null : V

/** Most operators give null if an argument is null or missing. */
type NullIfAny<T, Operand> = [Extract<Evaluated<T, Arguments<Operand>>, null | undefined>] extends [never]
  ? never
  : null

type Arguments<Operand> = Operand extends readonly (infer Argument)[] ? Argument : Operand

type ElementOrNone<V> = V extends readonly (infer Element)[]
  ? Element | undefined
  : V extends null | undefined
    ? null
    : unknown

/** The fields of `B` replace those of `A`, where `B` has them. */
type Overlaid<A, B> = B extends object ? Flatten<Omit<A, keyof B> & B> : A

/** `$mergeObjects` of a list of expressions. */
type Merged<T, List, Sum = object> = List extends readonly [infer First, ...infer Rest]
  ? unknown extends Evaluated<T, First>
    ? unknown
    : Merged<T, Rest, Sum extends unknown ? Overlaid<Sum, Evaluated<T, First>> : never>
  : List extends readonly []
    ? Sum
    : unknown

type Numeric =
  | '$multiply'
  | '$divide'
  | '$mod'
  | '$pow'
  | '$sqrt'
  | '$abs'
  | '$ceil'
  | '$floor'
  | '$round'
  | '$trunc'
  | '$size'
  | '$strLenCP'
type Logical = '$eq' | '$ne' | '$gt' | '$gte' | '$lt' | '$lte' | '$and' | '$or' | '$not' | '$isArray' | '$regexMatch'

type Applied<T, Name, Operand> = Name extends Numeric
  ? number | NullIfAny<T, Operand>
  : Name extends '$add' | '$subtract'
    ? number | Extract<Evaluated<T, Arguments<Operand>>, Date> | NullIfAny<T, Operand>
    : Name extends '$sum' | '$cmp'
      ? number
      : Name extends Logical
        ? boolean
        : Name extends '$toLower' | '$toUpper'
          ? string
          : Name extends '$concat' | '$toString'
            ? string | NullIfAny<T, Operand>
            : Name extends '$first' | '$last'
              ? ElementOrNone<Evaluated<T, Arguments<Operand>>>
              : Name extends '$mergeObjects'
                ? Merged<T, Operand>
                : Name extends '$literal'
                  ? Operand
                  : [Name, Operand] extends ['$ifNull', readonly [infer First, infer Fallback]]
                    ? NonNullable<Evaluated<T, First>> | Evaluated<T, Fallback>
                    : [Name, Operand] extends [
                          '$cond',
                          readonly [unknown, infer Then, infer Else] | { then: infer Then; else: infer Else },
                        ]
                      ? Evaluated<T, Then> | Evaluated<T, Else>
                      : unknown

/** The type of an expression's value for a document of type `T`, or `unknown` where that is not worked out. */
export type Evaluated<T, E> = unknown extends E
  ? unknown
  : E extends string
    ? E extends '$$ROOT' | '$$CURRENT'
      ? T
      : E extends `$$${string}`
        ? unknown
        : E extends `$${infer Path}`
          ? Follow<T, Path>
          : string extends E
            ? unknown
            : E
    : E extends readonly (infer Element)[]
      ? MissingAsNull<Evaluated<T, Element>>[]
      : E extends Date | RegExp | number | boolean | bigint | null | undefined
        ? E
        : [keyof E & `$${string}`] extends [never]
          ? { -readonly [Field in keyof E]: Evaluated<T, E[Field]> }
          : Applied<T, keyof E, E[keyof E]>
