import { jvmReader } from '../jvm';
import { ruleTable } from '../lowering';
import { DECLARATIONS } from './declarations';
import { EXPRESSIONS } from './expressions';
import { STATEMENTS } from './statements';

export const javaReader = jvmReader('java', ruleTable(EXPRESSIONS, STATEMENTS, DECLARATIONS));
