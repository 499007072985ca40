// The color, size and weight of a view's text.
import { attributeNamedBy, dimensionOf } from '../../../values/android/resources';
import { themeAttribute } from '../../../values/android/themes';
import type { Style } from '../../model';
import { type Survey, pixelsOf } from '../survey';
import { type Attributes, type Setting, ofStyle } from './attributes';

/** In sp, of the libraries' text appearances: the least of each group, as all that matters is whether it is large. */
const LIBRARY_SIZES: readonly [RegExp, number][] = [
  [/Title(?:Medium|Small)|Subtitle|Subhead|Body|Caption|Label|Overline|Button|Menu|ListItem/, 14],
  [/Display|Headline|Title|Large|Medium/, 18],
  [/Small|^(?:android:)?TextAppearance(?:\.AppCompat|\.Material)?$|Widget/, 14],
];

/** A text appearance gives what neither the view nor its style does. */
export function withAppearance(attributes: Attributes, survey: Survey): Attributes {
  const reference = attributes.get('textAppearance')?.text;
  if (!reference) return attributes;
  const appearance = ofStyle(reference, attributes.use, survey);
  const get = (name: string): Setting | undefined =>
    attributes.get(name) ?? (/^text|^font|^shadow/.test(name) ? appearance.get(name) : undefined);
  return { ...attributes, base: appearance.base, get };
}

function sizeOf(attributes: Attributes, survey: Survey): Style['size'] {
  const { base, use } = attributes;
  if (attributes.get('autoSizeTextType')?.text === 'uniform') return 'unknown';
  const given = attributes.get('textSize')?.text;
  if (given) {
    const attribute = attributeNamedBy(given);
    const written = (attribute && themeAttribute(attribute, use, survey.evaluation())?.text) ?? given;
    const size = /^([\d.]+)(?:sp|di?p)$/.exec(dimensionOf(written, use.file.path, survey.evaluation()));
    return size ? pixelsOf(Number(size[1])) : 'unknown';
  }
  const size = base ? LIBRARY_SIZES.find(([names]) => names.test(base))?.[1] : 14;
  return size ? pixelsOf(size) : 'unknown';
}

/** `attribute` is the one that colors the text. */
export function fontOf(
  attributes: Attributes,
  attribute: string,
  survey: Survey,
): Pick<Style, 'size' | 'isBold'> {
  // A toolbar, tabs and the like have an appearance for each of their texts.
  if (!attribute.startsWith('textColor')) return { size: 'unknown' };
  const weight = ['textStyle', 'fontFamily', 'textFontWeight']
    .map((name) => attributes.get(name)?.text)
    .join(' ');
  return { size: sizeOf(attributes, survey), isBold: /bold|black|\b[7-9]00\b/i.test(weight) };
}
