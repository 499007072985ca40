import add from '@vscode/codicons/src/icons/add.svg';
import down from '@vscode/codicons/src/icons/arrow-small-down.svg';
import swap from '@vscode/codicons/src/icons/arrow-swap.svg';
import check from '@vscode/codicons/src/icons/check.svg';
import expand from '@vscode/codicons/src/icons/chevron-down.svg';
import close from '@vscode/codicons/src/icons/close.svg';
import copy from '@vscode/codicons/src/icons/copy.svg';
import pause from '@vscode/codicons/src/icons/debug-pause.svg';
import error from '@vscode/codicons/src/icons/error.svg';
import goToFile from '@vscode/codicons/src/icons/go-to-file.svg';
import heart from '@vscode/codicons/src/icons/heart.svg';
import insert from '@vscode/codicons/src/icons/insert.svg';
import menu from '@vscode/codicons/src/icons/menu.svg';
import save from '@vscode/codicons/src/icons/save.svg';
import search from '@vscode/codicons/src/icons/search.svg';
import settings from '@vscode/codicons/src/icons/settings.svg';
import target from '@vscode/codicons/src/icons/target.svg';
import warning from '@vscode/codicons/src/icons/warning.svg';
import type { VNode } from 'preact';

const ICONS = {
  add,
  check,
  close,
  copy,
  down,
  error,
  expand,
  goToFile,
  heart,
  insert,
  menu,
  pause,
  save,
  search,
  settings,
  swap,
  target,
  warning,
};

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }): VNode {
  return <span class="icon" aria-hidden="true" dangerouslySetInnerHTML={{ __html: ICONS[name] }} />;
}
