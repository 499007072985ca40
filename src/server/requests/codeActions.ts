import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
} from 'vscode-languageserver';
import type { Level } from '../../color/contrast';
import { DIAGNOSTIC_SOURCE } from '../../lsp/extensions';
import { conversionsOf } from '../../source/fixes/convert';
import type { Change } from '../../source/fixes/edits';
import { ignoreEdit } from '../../source/fixes/ignore';
import { equalNames } from '../../source/fixes/named';
import { allOffers, failingPairs, quickOffers } from '../../source/fixes/offers';
import type { ColorInContext } from '../../source/inspect';
import { namedColors } from '../../source/names/catalog';
import { workspaceEdit } from '../locations';
import type { Session } from '../session';

type Titled = Change & { readonly title: string };

function fixesFor(color: ColorInContext, level: Level, isThorough: boolean): Titled[] {
  const failing = failingPairs(color, level);
  if (failing.length === 0) return [];
  return isThorough ? allOffers(color, failing, level) : quickOffers(color, failing[0], level);
}

function namesFor(color: ColorInContext): Titled[] {
  return (color.expression.indirect ? [] : equalNames(color, namedColors(color.project))).map((fix) => ({
    ...fix,
    title: `Use ${fix.text}${fix.varies ? ' (follows the theme)' : ''}`,
  }));
}

/** A client asks at every move of the cursor. Only a deliberate request gets what takes a search of the project. */
export async function codeActions(
  { workspace, markup }: Session,
  { textDocument: { uri }, range, context }: CodeActionParams,
): Promise<CodeAction[] | null> {
  const diagnostics = context.diagnostics.filter(({ source }) => source === DIAGNOSTIC_SOURCE);
  const isDeliberate = context.triggerKind !== CodeActionTriggerKind.Automatic;
  if (diagnostics.length === 0 && !isDeliberate) return null;
  const isAskedFor = (kind: string): boolean =>
    context.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
  return workspace.useDocument(uri, (document, project) => {
    const position = (diagnostics.at(0)?.range ?? range).start;
    const found = document.colorAt(project, position);
    if (!found) return undefined;
    const { color } = found;
    const { file, expression } = color;
    const isThorough = isDeliberate && document.whole(project) !== undefined;
    const actionOf = (change: Titled, kind: string = CodeActionKind.QuickFix): CodeAction => ({
      title: change.title,
      kind,
      edit: workspaceEdit(workspace, change, change.file.path === file.path ? found.rangeOf : undefined),
    });
    const commandOf = (title: string, kind: string, command: string): CodeAction => ({
      title,
      kind,
      command: { title, command, arguments: [uri, position] },
    });

    const actions: CodeAction[] = [];
    if (isAskedFor(CodeActionKind.QuickFix)) {
      const fixes = fixesFor(color, document.settings.level, isThorough);
      actions.push(
        ...fixes.map((fix, index) => ({ ...actionOf(fix), diagnostics, isPreferred: index === 0 })),
      );
      if (!isDeliberate && markup.hasCommands)
        actions.push(commandOf('More contrast fixes...', CodeActionKind.QuickFix, 'huescope.showFixes'));
      const mark = diagnostics.length > 0 && ignoreEdit(file, expression.start);
      if (mark)
        actions.push({ ...actionOf({ title: 'Ignore this pair', file, edits: [mark] }), diagnostics });
      if (isThorough) actions.push(...namesFor(color).map((change) => actionOf(change)));
    }
    const conversions = isThorough && isAskedFor(CodeActionKind.RefactorRewrite) ? conversionsOf(color) : [];
    if (conversions.length > 0 && markup.hasCommands)
      actions.push(commandOf('Convert to...', CodeActionKind.RefactorRewrite, 'huescope.convertColor'));
    else
      for (const change of conversions)
        actions.push(
          actionOf({ ...change, title: `Convert to ${change.text}` }, CodeActionKind.RefactorRewrite),
        );
    return actions;
  });
}
