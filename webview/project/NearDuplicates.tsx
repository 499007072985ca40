import type { VNode } from 'preact';
import type { ProjectColors } from '../../src/source/names/report';
import { CodeLink, type Files, Value } from './parts';

export function NearDuplicates({
  groups,
  files,
}: {
  groups: ProjectColors['nearDuplicates'];
  files: Files;
}): VNode {
  return (
    <div class="stack">
      <p class="muted">These differ by less than the eye can tell, so each group could be one color.</p>
      <ul class="findings">
        {groups.map((group, index) => (
          <li key={index} class="twins">
            {group.map(({ name, hex, theme, place }) => (
              <div key={hex}>
                <Value hex={hex} />
                <CodeLink place={place} files={files}>
                  <span class="mono">{name}</span>
                </CodeLink>
                {theme && <span class="muted">{theme}</span>}
              </div>
            ))}
          </li>
        ))}
      </ul>
    </div>
  );
}
