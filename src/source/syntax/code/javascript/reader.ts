import { extensionOf } from '../../../../paths';
import type { Reader } from '../../model';
import { lexedReader } from '../../text/lexedReader';
import { Lowering, ruleTable } from '../lowering';
import { addCode } from '../slots';
import { MAX_PARSED_LENGTH, parseTree } from '../trees';
import { EXPRESSIONS } from './expressions';
import { MODULES } from './modules';
import { STATEMENTS } from './statements';
import { styleMarker } from './styles';

const RULES = ruleTable(EXPRESSIONS, STATEMENTS, MODULES);

const readStrings = lexedReader({
  lineComments: ['//'],
  blockComments: true,
  singleQuotes: true,
  javascript: true,
});

/** `isExpression` is for an attribute's value, where a brace starts an object. */
export const javascriptReader =
  (isExpression = false): Reader =>
  (outline, span) => {
    const { text, path, module } = outline;
    const source = text.slice(span.start, span.end);
    // `<T>value` is a cast in TypeScript, and an element everywhere else.
    const grammar = /^[cm]?ts$/.test(extensionOf(path)) ? 'typescript' : 'tsx';
    const tree =
      source.length <= MAX_PARSED_LENGTH &&
      (isExpression
        ? parseTree(grammar, `(${source})`, span.start - 1)
        : parseTree(grammar, source, span.start));
    if (!tree) return readStrings(outline, span);
    addCode(outline, new Lowering(text, module, RULES).lower(tree), 'javascript', styleMarker(outline));
  };
