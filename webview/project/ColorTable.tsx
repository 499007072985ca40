import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../ui/Button';
import { Icon } from '../ui/Icon';
import { CodeLink, Disclosure, type Files, Places, Value, counted } from './parts';
import type { ThemedRow } from './themes';

/** Drawing thousands of rows at each letter of the filter would be slow. */
const ROWS_AT_ONCE = 400;

function Row({ shown, files, hasDark }: { shown: ThemedRow; files: Files; hasDark: boolean }): VNode {
  const [isOpen, setOpen] = useState(false);
  const { row, usual, dark, others, main } = shown;
  const { name, uses, useCount, failureCount } = row;
  const { place, aliasOf } = main;
  return (
    <>
      <tr>
        <th scope="row">
          <CodeLink place={place} files={files}>
            <span class="mono">{name}</span>
          </CodeLink>
          {aliasOf && <span class="muted alias">from {aliasOf}</span>}
          {failureCount > 0 && (
            <span class="failure-count">
              <Icon name="error" /> {failureCount} failing
            </span>
          )}
          {others.length > 0 && (
            <div class="other-themes">
              {others.map(({ theme, hex }, index) => (
                <Value key={index} hex={hex} note={theme} />
              ))}
            </div>
          )}
        </th>
        <td>{usual && <Value hex={usual.hex} />}</td>
        {hasDark && <td>{dark && <Value hex={dark.hex} />}</td>}
        <td class="use-count">
          {useCount > 0 ? (
            <Disclosure isOpen={isOpen} toggle={() => setOpen(!isOpen)}>
              {counted(useCount, 'use')}
            </Disclosure>
          ) : (
            <span class="muted">none seen</span>
          )}
        </td>
      </tr>
      {isOpen && (
        <tr>
          <td colSpan={hasDark ? 4 : 3}>
            <Places places={uses} count={useCount} files={files} />
          </td>
        </tr>
      )}
    </>
  );
}

/** A table for each file that defines colors, the most used first. */
export function ColorTable({ rows, files }: { rows: readonly ThemedRow[]; files: Files }): VNode {
  const [most, setMost] = useState(ROWS_AT_ONCE);
  const fileOf = ({ main }: ThemedRow): number => main.place.file;
  const usesIn = new Map<number, number>();
  for (const own of rows) usesIn.set(fileOf(own), (usesIn.get(fileOf(own)) ?? 0) + own.row.useCount);
  const shown = rows
    .toSorted((a, b) => (usesIn.get(fileOf(b)) ?? 0) - (usesIn.get(fileOf(a)) ?? 0) || fileOf(a) - fileOf(b))
    .slice(0, most);
  return (
    <div class="stack loose">
      {[...new Set(shown.map(fileOf))].map((file) => {
        const own = shown.filter((row) => fileOf(row) === file);
        const hasDark = own.some(({ dark }) => dark);
        return (
          <table key={file} class="named-colors">
            <thead>
              <tr>
                <th scope="col">{files[file].label.replaceAll('/', '/\u200b')}</th>
                <th scope="col" class="value">
                  {hasDark ? 'Light' : 'Value'}
                </th>
                {hasDark && (
                  <th scope="col" class="value">
                    Dark
                  </th>
                )}
                <th scope="col" class="use-count">
                  Uses
                </th>
              </tr>
            </thead>
            <tbody>
              {own.map((row) => (
                <Row key={row.row.name} shown={row} files={files} hasDark={hasDark} />
              ))}
            </tbody>
          </table>
        );
      })}
      {rows.length > most && (
        <Button onClick={() => setMost(most + ROWS_AT_ONCE)}>Show more ({rows.length - most} left)</Button>
      )}
    </div>
  );
}
