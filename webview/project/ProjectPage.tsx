import type { VNode } from 'preact';
import type { ProjectView } from '../../src/protocol';
import { send } from '../host';
import { useSaved } from '../saved';
import { Button } from '../ui/Button';
import { Select } from '../ui/fields';
import { PageHeader } from '../ui/PageHeader';
import { Tabs } from '../ui/Tabs';
import { ColorTable } from './ColorTable';
import { FailingPairs } from './FailingPairs';
import { NearDuplicates } from './NearDuplicates';
import { counted } from './parts';
import './project.css';
import { inTheme, themesOf } from './themes';

function Waiting({ view: { busy, percentage, note } }: { view: ProjectView }): VNode {
  return (
    <div class="status">
      <h1>Project Colors</h1>
      {busy && <progress aria-label="Files read" value={percentage} max={100} />}
      <p class="muted" role="status">
        {busy ? 'Finding the named colors and their uses…' : note}
      </p>
      <Button onClick={() => send({ type: busy ? 'cancel' : 'retry' })}>
        {busy ? 'Cancel' : 'Try again'}
      </Button>
    </div>
  );
}

export function ProjectPage({ view }: { view: ProjectView }): VNode {
  const [filter, setFilter] = useSaved('filter', '');
  const [chosen, choose] = useSaved('theme', '');
  const { report, busy, isStale, note } = view;
  if (!report) return <Waiting view={view} />;

  const wanted = filter.trim().toLowerCase();
  const matches = (...texts: (string | undefined)[]): boolean =>
    texts.some((text) => text?.toLowerCase().includes(wanted));
  const { files } = report;
  const themes = themesOf(report.colors);
  const theme = themes.includes(chosen) ? chosen : themes[0];
  const colors = inTheme(report.colors, theme, themes).filter(({ row }) =>
    matches(row.name, ...row.values.flatMap(({ hex, place }) => [hex, files[place.file].label])),
  );
  const pairs = report.failingPairs.filter((pair) =>
    matches(pair.foreground, pair.background, pair.textName, pair.backgroundName),
  );
  const groups = report.nearDuplicates.filter((group) =>
    group.some((member) => matches(member.name, member.hex)),
  );
  const orNone = (items: readonly unknown[], none: string, content: VNode) => () =>
    items.length > 0 ? content : <p class="muted">{wanted ? 'Nothing here matches the filter.' : none}</p>;
  const facts = [counted(report.colors.length, 'named color'), note ?? (isStale ? 'Files have changed' : '')];
  return (
    <>
      <PageHeader title="Project Colors" facts={facts.filter(Boolean)} busy={busy}>
        {themes.length > 1 && (
          <Select
            label="Theme"
            value={theme}
            options={themes.map((own) => [own, own] as const)}
            onChange={choose}
          />
        )}
        <input
          type="text"
          aria-label="Filter by name, hex or file"
          placeholder="Filter"
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
        <Button primary={isStale} onClick={() => send({ type: 'retry' })}>
          Refresh
        </Button>
      </PageHeader>
      <Tabs
        tabs={[
          {
            id: 'colors',
            label: `Colors (${colors.length})`,
            render: orNone(
              colors,
              'No variable, constant or resource here names a color.',
              <ColorTable rows={colors} files={files} />,
            ),
          },
          {
            id: 'pairs',
            label: `Failing pairs (${pairs.length})`,
            render: orNone(
              pairs,
              'No pair certainly fails. Only known backgrounds are judged, in the default and the dark theme.',
              <FailingPairs pairs={pairs} files={files} />,
            ),
          },
          {
            id: 'duplicates',
            label: `Near-duplicates (${groups.length})`,
            render: orNone(
              groups,
              'No two named colors are nearly the same.',
              <NearDuplicates groups={groups} files={files} />,
            ),
          },
        ]}
      />
    </>
  );
}
