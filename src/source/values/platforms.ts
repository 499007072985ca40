import type { CodeLanguage } from '../syntax/model';
import type { Platform } from './code/model';
import { javascript } from './javascript/colors';
import { csharp, objectiveC, qml } from './native/lexed';

/** What each language's names mean. */
export const PLATFORMS: Readonly<Partial<Record<CodeLanguage, Platform>>> = {
  javascript,

  csharp,

  qml,

  'objective-c': objectiveC,
};
