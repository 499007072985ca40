/** Marks the place of the cursor in a test's text. */
export const CURSOR = '‸';
