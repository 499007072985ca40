// What Huescope's client and server say to each other beyond the Language Server Protocol. Other clients need none of it.
import type {
  Range,
  TextDocumentIdentifier,
  TextDocumentPositionParams,
  WorkDoneProgressParams,
} from 'vscode-languageserver';
import type { Color } from '../color/color';
import type { Drawing } from '../drawing';
import type { NameMatch, ProjectColors } from '../source/names/report';
import type { Entry } from '../source/project/fileSystem';
import type { Tally } from '../tally';

export const DIAGNOSTIC_SOURCE = 'Huescope';

export interface InitializationOptions {
  /** The client draws HTML swatches and `$(icons)` in a hover, and has the commands that its links run. */
  readonly richHovers?: boolean;
  /** The client asks for `huescope/swatches`, so that names are not among the document's colors. */
  readonly drawsNames?: boolean;
  /** The client answers `huescope/readFiles`. */
  readonly servesFiles?: boolean;
}

/** A place in one version of a document, as plain data that fits in a link. */
export interface EditTarget {
  readonly uri: string;
  readonly version: number;
  readonly range: Range;
}

export interface ColorAtCursor {
  readonly color: Color;
  readonly pair?: { readonly foreground: Color; readonly background: Color };
}

export interface CheckSummary extends Readonly<Tally> {
  /** Files that could not be read. */
  readonly skipped: readonly { readonly uri: string; readonly reason: string }[];
  readonly isCanceled: boolean;
}

export interface SwatchParams {
  readonly textDocument: TextDocumentIdentifier;
  readonly ranges: readonly Range[];
}

/** A color that is reached by a name. */
export interface NameSwatch {
  readonly range: Range;
  /** One for each theme in which it differs, the default first. */
  readonly hexes: readonly string[];
  readonly isAssumed: boolean;
  readonly isClass: boolean;
}

export interface ConversionChoice {
  readonly label: string;
  readonly text: string;
  readonly target: EditTarget;
}

/** A notification to the client: files have changed on disk, and with them perhaps the value of any name. */
export const FILES_CHANGED = 'huescope/filesChanged';

export interface ServerRequests {
  'huescope/swatches': { params: SwatchParams; result: NameSwatch[] | null };
  'huescope/conversions': { params: TextDocumentPositionParams; result: ConversionChoice[] | null };
  /** In the order asked. */
  'huescope/nearestNames': { params: { hexes: readonly string[] }; result: (NameMatch | null)[] };
  'huescope/projectColors': { params: WorkDoneProgressParams; result: ProjectColors | null };
  'huescope/colorAt': { params: TextDocumentPositionParams; result: ColorAtCursor | null };
  /** The bitmaps are URIs. A problem is a sentence for the user. */
  'huescope/drawDrawable': { params: { uri: string; text: string }; result: Drawing | { problem: string } };
  /** The URI of the file that a name such as `drawable/logo` means in the file `uri`. */
  'huescope/findDrawable': { params: { uri: string; name: string }; result: string | null };
  /** Publishes the problems of every file. When canceled, it answers with what was done. */
  'huescope/checkWorkspace': { params: WorkDoneProgressParams; result: CheckSummary };
}

/** The protocol cannot ask for one language's settings. Our client answers a section of this form; another gives null. */
export const languageSection = (languageId: string): string => `[${languageId}].huescope`;

export const languageOfSection = (section: string): string | undefined =>
  /^\[(.+)\]\.huescope$/.exec(section)?.[1];

/** A notification to the server: the color that hovers compare with. */
export const PIN = 'huescope/pin';

export interface PinParams {
  readonly color?: Color;
}

/** A request to the client, for folders and files that are not on disk. */
export const READ_FILES = 'huescope/readFiles';

export interface ReadFilesParams {
  /** URIs. */
  readonly folders: readonly string[];
  readonly files: readonly string[];
  readonly mostBytes: number;
}

/** In the order asked. What cannot be read is an empty folder, or a file without text. */
export interface ReadFilesResult {
  readonly folders: readonly (readonly Entry[])[];
  readonly files: readonly { readonly text?: string; readonly isTooLarge?: boolean }[];
}
