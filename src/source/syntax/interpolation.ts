/** `${code}`, or a template's `{code}`, with one level of braces inside. */
const INTERPOLATION = /\$?\{(?:[^{}]|\{[^{}]{0,200}\}){0,1000}\}/g;

/** Hides code behind as many question marks, so that its words are not read and offsets stay as they are. */
export function maskInterpolations(text: string): string {
  return text.replace(INTERPOLATION, (code) => '?'.repeat(code.length));
}
