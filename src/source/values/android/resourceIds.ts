// Resources in code. An id such as `R.color.brand` stands for its color, and so does a call that looks it up.
import type { Call } from '../../syntax/code/model';
import { dottedPath, lastName } from '../../syntax/code/walk';
import type { Context, Value } from '../code/model';
import { asColor, colorValue, objectValue, tableValue } from '../code/values';
import { resourceColor } from './resources';

const LOOKS_UP = /^(?:colorResource|getColor(?:StateList)?(?:OrNull)?)$/;
/** What apps call their own helpers: `getColorFromAttr`, `resolveThemeColor`, `getColorCompat`. */
const HELPER =
  /^(?:get|resolve|obtain)?(?:Themed?|Attr(?:ibute)?|Compat|Resource|Styled)*Colou?r(?:From|By)?(?:Theme|Attr(?:ibute)?|Res(?:ource)?|Compat)*$/i;

/** `R`, or with `android:`, `android.R`. */
export function resourceClass(prefix: '' | 'android:', { file, evaluation }: Context): Value {
  const ids = (opening: string): Value =>
    objectValue((name) => {
      const before = evaluation.definition;
      evaluation.definition = undefined;
      const color = resourceColor(opening + name, { file, offset: 0 }, evaluation);
      const { definition } = evaluation;
      evaluation.definition = before;
      return color && { ...colorValue(color), definition };
    });
  return tableValue({ color: ids(`@${prefix}color/`), attr: ids(`?${prefix}attr/`) });
}

export function lookedUp(call: Call, context: Context): Value | undefined {
  const name = lastName(call);
  const isKnown = LOOKS_UP.test(name);
  if (!isKnown && !(HELPER.test(name) && call.entries.length <= 2)) return undefined;
  // The id comes first, or after a context or view. A color after it is a fallback.
  const [first, second] = call.entries.map(({ value }) => value);
  const id = call.entries
    .slice(0, 2)
    .find(({ value }) => /\b(?:color|attr)\.\w+$/.test(dottedPath(value) ?? ''))?.value;
  if (id) return asColor(context.evaluate(id));
  const passed = /Compat|MaterialColors|AppCompatResources/.test(dottedPath(call.callee) ?? '')
    ? second
    : first;
  return isKnown && passed ? asColor(context.evaluate(passed)) : undefined;
}
