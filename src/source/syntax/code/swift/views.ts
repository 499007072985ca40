import type { Code } from '../model';
import { subjectOf } from '../walk';

/** Modifiers that make a view of a color, as `opacity` does not. */
const MAKES_VIEW =
  /^(?:ignoresSafeArea|edgesIgnoringSafeArea|frame|padding|cornerRadius|clipShape|overlay|shadow|offset|blur|onTapGesture)$/;

/** A chain before it surely is a view, which may be a color: `Color.red.opacity(0.5)` of `….ignoresSafeArea()`. */
export function startOfView(chain: Code): Code {
  let start = chain;
  for (let link: Code | undefined = chain; link?.kind === 'call'; link = subjectOf(link.callee)) {
    const { callee } = link;
    if (callee.kind === 'member' && callee.object && MAKES_VIEW.test(callee.name)) start = callee.object;
  }
  return start;
}
