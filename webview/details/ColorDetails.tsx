import type { VNode } from 'preact';
import { type Color, type Triple, WHITE, withAlpha } from '../../src/color/color';
import {
  contrastRange,
  flatten,
  formatRange,
  formatRatio,
  gradeOf,
  luminance,
} from '../../src/color/contrast';
import { COLOR_FORMATS, trimNumber } from '../../src/color/format';
import { hexColor, toHex, toHex8 } from '../../src/color/hex';
import { toHct } from '../../src/color/material';
import { oklabDistance } from '../../src/color/oklab';
import { colorDifference, toLab, toXyz } from '../../src/color/spaces';
import { leastAlpha, textColors } from '../../src/color/textColors';
import { useSaved } from '../saved';
import type { Scene } from '../scene';
import { ColorField } from '../ui/ColorField';
import { Copyable, Facts } from '../ui/Copyable';
import { NumberField } from '../ui/fields';
import { Section } from '../ui/Section';
import { SwatchPicker } from '../ui/SwatchPicker';
import './details.css';

const coordinates = (values: Triple): string => values.map((value) => trimNumber(value, 2)).join(', ');

function Values({ color }: { color: Color }): VNode {
  const alpha = color.alpha < 1 ? ` / ${trimNumber(color.alpha, 3)}` : '';
  const values: [string, string][] = [
    ...Object.values(COLOR_FORMATS).map(({ label, write }): [string, string] => [
      label === 'hex' ? 'Hex' : /^[a-z]/.test(label) ? label.toUpperCase() : label,
      write(color),
    ]),
    ['XYZ (D65)', coordinates(toXyz(color))],
    ['Lab (D65, Android)', coordinates(toLab(color, 'D65'))],
    ['Lab (D50, CSS)', `lab(${coordinates(toLab(color, 'D50')).replaceAll(',', '')}${alpha})`],
    ['Material HCT', coordinates(toHct(color))],
    ['Luminance', trimNumber(luminance(color), 4)],
  ];
  return <Facts rows={values.map(([name, text]) => [name, <Copyable key={name} text={text} />])} />;
}

/** A swatch has its preset's text colors; any other color gets them worked out here. */
function TextColors({ scene: { palette, selected, compositing } }: { scene: Scene }): VNode {
  const swatch = palette.swatches.find(({ hex }) => hex === selected);
  const surface = flatten(hexColor(selected), WHITE);
  return (
    <div class="text-colors">
      {(['title', 'body'] as const).map((kind) => {
        const own = textColors(surface, compositing)[kind];
        const [color, flattened] = swatch
          ? [hexColor(swatch[kind].hex), swatch[kind].flattened]
          : [own.color, toHex(own.flattened)];
        return (
          <div key={kind} class="stack">
            <p
              class={`text-sample ${kind} true-color`}
              style={{ backgroundColor: toHex(surface), color: flattened }}
            >
              {kind === 'title' ? 'Title' : 'Body'} {formatRatio(swatch?.[kind].ratio ?? own.ratio)}:1
            </p>
            <Facts
              rows={[
                ['Solid', <Copyable key="flat" text={flattened} />],
                ['#rrggbbaa', <Copyable key="rgba" text={toHex8(color)} />],
                ['#aarrggbb', <Copyable key="argb" text={toHex8(color, 'argb')} />],
              ]}
            />
          </div>
        );
      })}
    </div>
  );
}

function Comparison({ scene: { selected, hexes } }: { scene: Scene }): VNode {
  const [otherHex, setOther] = useSaved('compareWith', '#ffffff');
  const [ratio, setRatio] = useSaved('wantedRatio', 4.5);
  const [color, other] = [hexColor(selected), hexColor(otherHex)];
  const contrast = contrastRange(color, other);
  const under = flatten(other, WHITE);
  const over = flatten(color, under);
  const alpha = leastAlpha(color, under, ratio);
  const least = alpha === undefined ? undefined : toHex8(withAlpha(color, alpha / 255));
  return (
    <div class="stack">
      <h3>Compared with another color</h3>
      <div class="row wide">
        <ColorField label="Other" value={otherHex} swatches={hexes} onChange={setOther} />
        <NumberField
          label="Ratio to reach"
          min={1}
          max={21}
          allowsFractions
          value={ratio}
          onChange={setRatio}
        />
      </div>
      <Facts
        rows={[
          ['Contrast', `${formatRange(contrast)} · ${gradeOf(contrast.min)}`],
          [
            'Difference',
            `${colorDifference(over, under).toFixed(2)} CIEDE2000 · ${oklabDistance(over, under).toFixed(3)} OKLab`,
          ],
          [
            'Opacity needed',
            alpha !== undefined && least ? (
              <span class="row">
                {Math.ceil((100 * alpha) / 255)}% (alpha {alpha} of 255){' '}
                <Copyable text={least} chip={least} />
              </span>
            ) : (
              `Even opaque, it is below ${ratio}:1.`
            ),
          ],
        ]}
      />
      {other.alpha < 1 && (
        <p class="muted">Difference and opacity assume a white page behind the other color.</p>
      )}
    </div>
  );
}

export function ColorDetails({ scene }: { scene: Scene }): VNode {
  const color = hexColor(scene.selected);
  return (
    <Section id="details" title="Selected color">
      <SwatchPicker colors={scene} />
      <div class="columns">
        <Values color={color} />
        <div class="stack loose">
          <div class="stack">
            <div class="section-head">
              <h3>Text on it</h3>
              <p class="muted">
                The faintest white or black that passes
                {color.alpha < 1 && ', assuming a white page behind the color'}.
              </p>
            </div>
            <TextColors scene={scene} />
          </div>
          <Comparison scene={scene} />
        </div>
      </div>
    </Section>
  );
}
