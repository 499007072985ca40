import {
  type CancellationToken,
  CodeActionKind,
  type Connection,
  type InitializeParams,
  MessageType,
  type ServerCapabilities,
  ShowMessageNotification,
  TextDocumentSyncKind,
  type WorkDoneProgressParams,
} from 'vscode-languageserver';
import { messageOf } from '../inputError';
import {
  type InitializationOptions,
  PIN,
  type PinParams,
  READ_FILES,
  type ServerRequests,
} from '../lsp/extensions';
import { PLAIN, RICH } from '../lsp/markup';
import type { ReadFiles } from './clientFiles';
import { Problems } from './problems';
import { checkWorkspace } from './requests/checkWorkspace';
import { codeActions } from './requests/codeActions';
import { colorAt } from './requests/colorAt';
import { colorPresentations } from './requests/colorPresentations';
import { conversions } from './requests/conversions';
import { definition } from './requests/definition';
import { documentColors } from './requests/documentColors';
import { drawing, findDrawable } from './requests/drawables';
import { hover } from './requests/hover';
import { nearestNames } from './requests/nearestNames';
import { projectColors } from './requests/projectColors';
import { references } from './requests/references';
import { swatches } from './requests/swatches';
import type { Session } from './session';
import { Settings } from './settings';
import { synchronize } from './synchronize';
import { Workspace } from './workspace';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, save: true, change: TextDocumentSyncKind.Incremental },
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite] },
  definitionProvider: true,
  referencesProvider: true,
  colorProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const readNothing: ReadFiles = async ({ folders, files }) => ({
  folders: folders.map(() => []),
  files: files.map(() => ({})),
});

/** The first limit is shown; later ones go to the log. */
function limitReporter(connection: Connection): (message: string) => void {
  let isFirst = true;
  return (message) => {
    connection.console.warn(message);
    if (isFirst)
      void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Info, message });
    isFirst = false;
  };
}

function createSession(
  connection: Connection,
  { capabilities, initializationOptions }: InitializeParams,
): Session {
  const {
    richHovers,
    servesFiles,
    drawsNames = false,
  } = (initializationOptions ?? {}) as InitializationOptions;
  const workspace = new Workspace({
    settings: new Settings(connection, capabilities.workspace?.configuration ?? false),
    readFiles: servesFiles ? (params) => connection.sendRequest(READ_FILES, params) : readNothing,
    onLimit: limitReporter(connection),
    onError: (error) => connection.console.error(messageOf(error)),
  });
  return {
    workspace,
    problems: new Problems(connection, workspace),
    markup: richHovers ? RICH : PLAIN,
    drawsNames,
  };
}

/** Tells the client of each new percent. */
async function withProgress<Result>(
  connection: Connection,
  { workDoneToken }: WorkDoneProgressParams,
  title: string,
  work: (report: (percentage: number, message: string) => void) => Promise<Result>,
): Promise<Result> {
  const progress = connection.window.attachWorkDoneProgress(workDoneToken);
  progress.begin(title, 0, undefined, true);
  let reported = -1;
  try {
    return await work((percentage, message) => {
      if (percentage > reported) progress.report((reported = percentage), message);
    });
  } finally {
    progress.done();
  }
}

function answerRequests(connection: Connection, session: Session): void {
  const onOwnRequest = <Method extends keyof ServerRequests>(
    method: Method,
    answer: (
      params: ServerRequests[Method]['params'],
      token: CancellationToken,
    ) => Promise<ServerRequests[Method]['result']>,
  ): void => void connection.onRequest(method, answer);

  connection.onHover((params) => hover(session, params));
  connection.onDefinition((params) => definition(session, params));
  connection.onReferences((params) => references(session, params));
  connection.onCodeAction((params) => codeActions(session, params));
  connection.onDocumentColor((params) => documentColors(session, params));
  connection.onColorPresentation((params) => colorPresentations(session, params));
  connection.onNotification(PIN, ({ color }: PinParams) => void (session.pinned = color));
  onOwnRequest('huescope/colorAt', (params) => colorAt(session, params));
  onOwnRequest('huescope/swatches', (params) => swatches(session, params));
  onOwnRequest('huescope/conversions', (params) => conversions(session, params));
  onOwnRequest('huescope/nearestNames', (params) => nearestNames(session, params));
  onOwnRequest('huescope/drawDrawable', (params) => drawing(session, params));
  onOwnRequest('huescope/findDrawable', (params) => findDrawable(session, params));
  onOwnRequest('huescope/checkWorkspace', (params, token) =>
    withProgress(connection, params, 'Checking contrast', (report) => checkWorkspace(session, token, report)),
  );
  onOwnRequest('huescope/projectColors', (params, token) =>
    withProgress(connection, params, 'Finding colors', (report) => projectColors(session, token, report)),
  );
}

/** Answers one client. `parsersStarted` is awaited before the first answer. */
export function serve(connection: Connection, parsersStarted: Promise<void>): void {
  connection.onInitialize(async (params) => {
    const session = createSession(connection, params);
    synchronize(connection, session, params);
    answerRequests(connection, session);
    await parsersStarted;
    return { capabilities: CAPABILITIES, serverInfo: { name: 'Huescope' }, processId: process.pid };
  });
  connection.listen();
}
