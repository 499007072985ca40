import { Tokenizer } from 'htmlparser2';
import type { Span } from '../../../span';
import type { Attribute } from '../model';

export interface Element {
  readonly name: string;
  /** Of the opening tag. */
  readonly span: Span;
  readonly attributes: readonly Attribute[];
}

export interface MarkupHandlers {
  element(element: Element): void;
  /** `parent` is the element that has just opened, if the text comes straight after its tag. */
  text(span: Span, parent: Element | undefined): void;
  /** At a closing tag, or the end of one that closes itself, which has no name. */
  close?(end: number, name?: string): void;
}

export function attributeOf(
  element: Pick<Element, 'attributes'> | undefined,
  name: string,
): string | undefined {
  return element?.attributes.find((attribute) => attribute.name === name)?.value;
}

/** Visits opening tags and text, trimmed. It builds no tree, so depth costs nothing. */
export function readElements(text: string, span: Span, xmlMode: boolean, handlers: MarkupHandlers): void {
  const source = text.slice(span.start, span.end);
  const shifted = (start: number, end: number): Span => ({
    start: span.start + start,
    end: span.start + end,
  });
  let tag = { name: '', start: 0, attributes: [] as Attribute[] };
  let attributeName = '';
  let value: [number, number] | undefined;
  let parent: Element | undefined;

  const endTag = (end: number): Element => {
    const element = { name: tag.name, span: shifted(tag.start, end + 1), attributes: tag.attributes };
    handlers.element(element);
    return element;
  };
  const onText = (start: number, end: number): void => {
    const raw = source.slice(start, end);
    const lead = raw.search(/\S/);
    if (lead >= 0) handlers.text(shifted(start + lead, start + raw.trimEnd().length), parent);
  };
  const close = (end: number, name?: string): void => {
    parent = undefined;
    handlers.close?.(span.start + end, name);
  };
  const ignore = (): void => undefined;

  const tokenizer = new Tokenizer(
    { xmlMode, decodeEntities: false, recognizeSelfClosing: true },
    {
      onopentagname: (start, end) =>
        (tag = { name: source.slice(start, end), start: start - 1, attributes: [] }),
      onattribname: (start, end) => (attributeName = source.slice(start, end)),
      onattribdata: (start, end) => (value = [value?.[0] ?? start, end]),
      onattribend(_, end) {
        const range = value ?? [end, end];
        tag.attributes.push({ name: attributeName, value: source.slice(...range), span: shifted(...range) });
        value = undefined;
      },
      onopentagend: (end) => (parent = endTag(end)),
      onselfclosingtag(end) {
        endTag(end);
        close(end);
      },
      onclosetag: (start, end) => close(end, source.slice(start, end)),
      ontext: onText,
      oncdata: (start, end, trailing) => onText(start, end - trailing),
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onattribentity: ignore,
      ontextentity: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(source);
  tokenizer.end();
}
