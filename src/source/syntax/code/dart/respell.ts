// Dart that the grammar lacks or misreads, respelled at the same length. Names and numbers are still read from the file.

/** `.white`, where an expression starts. Comments are matched so that their last character opens nothing. */
const SHORTHAND = /(?<!:)\/\/.*|((?:[(,:=[{]|=>|\?\s|\b(?:return|case|const)\s)\s{0,200})\.(?=[a-z_])/gi;
const SEPARATED_NUMBER = /(?<![\w$])\d\w{0,40}/g;
/** The grammar reads `f<T>(x)` as two comparisons. `T` may be a record's type. */
const TYPE_ARGUMENTS = /(?<=\w)<(?:[\w\s,.?<>]{1,200}|\([\w\s,.?<>{}]{1,200}\)\??)>(?=\(|\.\w)/g;

const isBalanced = (types: string): boolean => types.split('<').length === types.split('>').length;

export function respelled(source: string): string {
  return source
    .replace(SHORTHAND, (match, before?: string) => (before ? `${before}$` : match))
    .replace(SEPARATED_NUMBER, (digits) => digits.replaceAll('_', '0'))
    .replace(TYPE_ARGUMENTS, (types) => (isBalanced(types) ? ' '.repeat(types.length) : types));
}

/** The `T` of a `<T>` at an offset, which the tree does not have. */
export function typeArgumentAt(text: string, offset: number): string | undefined {
  return /^<\s*(?:\w+\.)?(\w+)/.exec(text.slice(offset, offset + 200))?.[1];
}
