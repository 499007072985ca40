import { type ParseError, parse } from 'jsonc-parser';

/** JSON as people edit it, with comments and trailing commas: as much as can be read, and the offset of the first error. */
export function parseJsonc(text: string): { value: unknown; errorAt: number | undefined } {
  const errors: ParseError[] = [];
  try {
    const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    return { value, errorAt: errors.at(0)?.offset };
  } catch {
    // The parser recurses, and overflows the stack on nesting without end.
    return { value: undefined, errorAt: 0 };
  }
}
