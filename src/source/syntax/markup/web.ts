// HTML, SVG, Vue, Svelte, templates, and XML of no known platform.
import { type Attribute, type Outline, type Reader, addCssValue, addBlock } from '../model';
import { readBraces } from '../stylesheet/braces';
import { readClassList } from '../text/classList';
import { readProse } from '../text/prose';
import { readStringContent } from '../text/stringContent';
import { type Element, attributeOf, readElements } from './elements';
import { svelteExpressions } from './svelte';
import { TreeBuilder } from './tree';

const PAINT = /^(?:fill|stroke|(?:stop-|flood-|lighting-|bg)?color)$/;
const NAMES_A_THING = /^(?:id|name|for|src|to|action|usemap|aria-.*|(?:.*[:-])?(?:href|target|parent|url))$/;
const HOLDS_SCRIPT = /^(?::|@|v-|x-|on[a-z]+$|\[|\()/;

function readAttribute(outline: Outline, element: Element, { name: written, value, span }: Attribute): void {
  const name = written.toLowerCase();
  if (NAMES_A_THING.test(name.replace(/^:/, ''))) return;
  // A component's `color="grey"` is most often the name of one of its variants.
  if (
    /^[A-Z][a-z]|-/.test(element.name) &&
    /^(?!white$|black$)[a-z]+$/.test(value) &&
    !/^(?:fill|stroke)$/.test(name)
  )
    return;
  if (HOLDS_SCRIPT.test(name)) outline.embed('expression', span);
  else if (name === 'style') readBraces(outline, span, 'css', addBlock(outline, 'style attribute', span));
  else if (name === 'class') readClassList(outline, span, true);
  else if (PAINT.test(name) || (name === 'content' && /color$/i.test(attributeOf(element, 'name') ?? ''))) {
    addCssValue(outline, span, { property: 'color' });
  } else readStringContent(outline, span, span.start - 1, 'rgba');
}

export const webMarkupReader =
  (xmlMode: boolean): Reader =>
  (outline, span) => {
    const tree = new TreeBuilder(outline.text, outline.markup, xmlMode);
    const readCode = outline.path.endsWith('.svelte') ? svelteExpressions(outline) : undefined;
    readElements(outline.text, span, xmlMode, {
      element(element) {
        tree.start(element);
        for (const attribute of element.attributes)
          if (attribute.value && !readCode?.(attribute)) readAttribute(outline, element, attribute);
      },
      close: (_, name) => name && tree.end(name),
      text(text, parent) {
        tree.addText(text);
        const tag = parent?.name.toLowerCase();
        if (tag === 'style') outline.embed(attributeOf(parent, 'lang') ?? 'css', text);
        else if (tag === 'script')
          outline.embed(
            /template|html/.test(attributeOf(parent, 'type') ?? '') ? 'html' : 'javascript',
            text,
          );
        else if (xmlMode && parent) readStringContent(outline, text, text.start, 'rgba');
        else readProse(outline, text, 'rgba');
      },
    });
  };
