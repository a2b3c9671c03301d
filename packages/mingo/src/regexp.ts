import { Misfit } from './operands'

/** An escape, a count, a class or one character. */
const TOKENS = /\\[pPu]\{.*?\}|\\.|\{\d+,?\d*\}|\[(?:\\.|[^\]\\])*\]|./gsu

/** Rewrites what JavaScript would read otherwise than MongoDB does. */
function translate(source: string, flags: string): string {
  const pattern = flags.includes('x') ? source.replace(/(\\.|\[(?:\\.|[^\]\\])*\])|\s|#.*/g, '$1') : source
  return pattern.replace(TOKENS, (token) => {
    if (token === '\\s') return '[\\t-\\r ]'
    if (token === '\\S') return '[^\\t-\\r ]'
    if (token === '$' && !flags.includes('m')) return '(?=\\n?$)'
    // The `u` flag forbids needless escapes such as `\-`, and a bracket that opens or closes nothing.
    if (']{}'.includes(token)) return `\\${token}`
    return token.replace(/\\(.)/gsu, (escape, character: string) =>
      /\w/.test(character) ? escape : `\\u{${character.codePointAt(0)!.toString(16)}}`,
    )
  })
}

/** A pattern with MongoDB's options, which may also lead it, as in `(?i)`. It matches whole code points. */
export function toRegExp(pattern: string, options = '', isGlobal = false): RegExp {
  const [, leading = '', source = ''] = /^(?:\(\?([imsx]+)\))?(.*)$/s.exec(pattern)!
  const all = options + leading
  const flags = [...'ims'].filter((flag) => all.includes(flag)).join('') + (isGlobal ? 'gu' : 'u')
  try {
    return new RegExp(translate(source, all), flags)
  } catch (cause) {
    throw new Misfit('a valid regular expression', pattern, { cause })
  }
}
