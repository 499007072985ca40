import { jvmReader } from '../jvm';
import { ruleTable } from '../lowering';
import { DECLARATIONS } from './declarations';
import { EXPRESSIONS } from './expressions';
import { STATEMENTS } from './statements';
import { TYPES } from './types';

/** The grammar wants a separator after a class's last member, which a body on one line lacks. */
const withSeparators = (source: string): string =>
  source.replace(/(?<!:)\b(?:class|object|interface) .*/g, (line) => line.replace(/(?<=[^\s{;,]) \}/g, ';}'));

export const kotlinReader = jvmReader(
  'kotlin',
  ruleTable(EXPRESSIONS, STATEMENTS, DECLARATIONS, TYPES),
  withSeparators,
);
