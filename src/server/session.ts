import type { Color } from '../color/color';
import type { Markup } from '../lsp/markup';
import type { Problems } from './problems';
import type { Workspace } from './workspace';

/** What the requests of one client share. */
export interface Session {
  readonly workspace: Workspace;
  readonly problems: Problems;
  readonly markup: Markup;
  readonly drawsNames: boolean;
  pinned?: Color;
}
