import { jvmReader } from '../jvm';
import { ruleTable } from '../lowering';
import { DECLARATIONS } from './declarations';
import { EXPRESSIONS } from './expressions';
import { respell } from './respell';
import { STATEMENTS } from './statements';
import { TYPES } from './types';

export const kotlinReader = jvmReader(
  'kotlin',
  ruleTable(EXPRESSIONS, STATEMENTS, DECLARATIONS, TYPES),
  respell,
);
