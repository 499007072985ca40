import type { Reader } from '../model';

/** A code fence with its language, or the `---` around front matter. */
const FENCE = /^[ \t>]{0,20}(`{3,20}|~{3,20}|---(?=\r?$))[ \t]{0,4}([\w+#-]{0,30}).*/gm;

/** Fenced code is read in its own language, and the rest as HTML, whose text is prose. */
export const markdownReader: Reader = (outline, span) => {
  let open: { mark: string; language: string } | undefined;
  let start = span.start;
  for (const { 0: line, 1: mark, 2: language, index } of outline.text
    .slice(span.start, span.end)
    .matchAll(FENCE)) {
    if (open ? !mark.startsWith(open.mark) : mark === '---' && index > 0) continue;
    outline.embed(open?.language ?? 'html', { start, end: span.start + index });
    open = open ? undefined : { mark, language: mark === '---' ? 'yaml' : language.toLowerCase() };
    start = span.start + index + line.length;
  }
  outline.embed(open?.language ?? 'html', { start, end: span.end });
};
