// Apps and screens that stay light or dark, whatever the system's appearance.
import type { Project } from '../../project/project';
import type { TextIndex } from '../../project/textIndex';
import type { SourceFile } from '../../syntax/sourceFile';
import { inHostApps, visibleFrom } from '../../values/apple/targets';

const IN_CODE =
  /(?:[cC]olorScheme(?:\(|, ?)(?:\w+\((?:\w+: )?)?|overrideUserInterfaceStyle = )\.(light|dark)\b/g;
const IN_SETTINGS = /UIUserInterfaceStyle(?:<\/key>\s{0,40}<string>| = )(Light|Dark)/g;
const STARTS_APP = /@main\b|\bUIWindow\b/;

const appearancesIn = (text: string, pattern: RegExp): string[] =>
  Array.from(text.split(/#Preview|PreviewProvider/, 1)[0].matchAll(pattern), ([, name]) =>
    name.toLowerCase(),
  );

const fixedAppearances: TextIndex = {
  id: 'fixed appearances',
  accepts: (path) => /\.(?:swift|pbxproj)$|Info\.plist$/.test(path),
  keysIn(text, path) {
    if (!path.endsWith('.swift')) return appearancesIn(text, IN_SETTINGS);
    return STARTS_APP.test(text) ? appearancesIn(text, IN_CODE) : [];
  },
};

/** Whether the file itself, or an app that it is part of, asks for that appearance alone. */
export function isKeptIn(appearance: 'light' | 'dark', project: Project, { path }: SourceFile): boolean {
  return project.memo(`swift kept ${appearance} ${path}`, () => {
    const asking = project.filesWith(fixedAppearances, appearance);
    return (
      appearancesIn(project.text(path) ?? '', IN_CODE).includes(appearance) ||
      visibleFrom(project, path, asking).length > 0 ||
      inHostApps(project, path, asking).length > 0
    );
  });
}
