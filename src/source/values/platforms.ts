import type { CodeLanguage } from '../syntax/model';
import { android } from './android/platform';
import { swift } from './apple/platform';
import type { Platform } from './code/model';
import { flutter } from './flutter/platform';
import { javascript } from './javascript/colors';
import { csharp, objectiveC, qml } from './native/lexed';

/** What each language's names mean. */
export const PLATFORMS: Readonly<Partial<Record<CodeLanguage, Platform>>> = {
  javascript,

  dart: flutter,

  csharp,

  kotlin: android,

  java: android,

  qml,

  swift,

  'objective-c': objectiveC,
};
