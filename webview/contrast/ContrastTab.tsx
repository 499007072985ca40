import type { VNode } from 'preact';
import { contrastRatio, formatRatio, gradeOf, requiredRatio } from '../../src/color/contrast';
import { hexColor } from '../../src/color/hex';
import { useSaved } from '../saved';
import { Chip } from '../ui/Copyable';
import { Select } from '../ui/fields';
import { Section } from '../ui/Section';
import { Confusions } from '../vision/Confusions';
import './contrast.css';

/** Beyond this, nobody can read a matrix. */
const MOST_SWATCHES = 24;

const FILTERS = [
  ['all', 'All pairs'],
  ['aa', 'AA and up'],
  ['aaa', 'AAA only'],
] as const;

function Cell({ text, background, least }: { text: string; background: string; least: number }): VNode {
  const ratio = contrastRatio(hexColor(text), hexColor(background));
  if (text === background || ratio < least) return <td class="empty" />;
  const grade = gradeOf(ratio);
  return (
    <td class={grade === 'Fail' ? 'fails' : undefined} title={`${text} on ${background}`}>
      <span class="sample true-color" aria-hidden="true" style={{ color: text, backgroundColor: background }}>
        Aa
      </span>
      <span>{formatRatio(ratio)}</span> <span class="grade">{grade === 'AA large' ? 'Large' : grade}</span>
    </td>
  );
}

export function ContrastTab({ hexes }: { hexes: readonly string[] }): VNode {
  const [filter, setFilter] = useSaved<(typeof FILTERS)[number][0]>('contrastFilter', 'all');
  const swatches = hexes.slice(0, MOST_SWATCHES);
  const colors = [...new Set(['#ffffff', '#000000', ...swatches])];
  const least = filter === 'all' ? 1 : requiredRatio(filter);
  const extent = hexes.length > MOST_SWATCHES ? ` Only the ${MOST_SWATCHES} largest swatches are shown.` : '';
  return (
    <>
      <Section
        title="Contrast matrix"
        hint={`Rows are backgrounds. Large: AA for large text only.${extent}`}
        actions={<Select label="Show" value={filter} options={FILTERS} onChange={setFilter} />}
      >
        <div class="matrix" role="region" aria-label="Contrast ratios" tabIndex={0}>
          <table>
            <thead>
              <tr>
                <td />
                {colors.map((hex) => (
                  <th key={hex} scope="col">
                    <Chip hex={hex} /> {hex}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {colors.map((background) => (
                <tr key={background}>
                  <th scope="row">
                    <Chip hex={background} /> {background}
                  </th>
                  {colors.map((text) => (
                    <Cell key={text} {...{ text, background, least }} />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </Section>
      <Confusions hexes={swatches} />
    </>
  );
}
