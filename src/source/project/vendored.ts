const VENDORED_PATH =
  /(?:^|\/)(?:node_modules|bower_components|vendors?|third[-_]?party|Pods)\/|[.-](?:min|bundle)\.\w+$|(?:^|\/)(?:bootstrap|bulma|foundation|materialize|font-?awesome|jquery|normalize)[\w.-]*\.(?:css|js)$/i;
/** A framework's name and version, at the start of a line of the comment that a file opens with. */
const FRAMEWORK_BANNER =
  /^(?:@charset[^;]*;)?\s*\/\*(?:(?:(?!\*\/)[^])*?\n)?[!*# \t]*(?:(?:Se|Fo)mantic[ -]UI|Bootstrap|Bootswatch|bulma(?:\.io)?|Foundation(?: for Sites)?|Materialize|UIkit|jQuery UI|Font Awesome(?: Free| Pro)?)[ -]+v?\d+\.\d/i;
const BANNER_LENGTH = 500;
/** In characters. A shorter file with such a banner has only borrowed some rules. */
const LEAST_FRAMEWORK_LENGTH = 20_000;
/** Nobody writes lines this long on average. */
const MINIFIED_LINE_LENGTH = 500;

/** Whether a file is a copy of a library, by its path within the workspace. */
export function isVendoredPath(roots: readonly string[], path: string): boolean {
  const root = roots.find((folder) => path.startsWith(`${folder}/`)) ?? '';
  return VENDORED_PATH.test(path.slice(root.length));
}

/** Pages are left out: a minified page is often the only form that a site's content has. */
function isMinified(path: string, text: string): boolean {
  return (
    /\.(?:css|[cm]?js)$/i.test(path) &&
    text.length > 2000 &&
    text.length / text.split('\n', 1e5).length > MINIFIED_LINE_LENGTH
  );
}

/** Whether a file's text shows it to be minified, or a framework under another name. */
export function isVendoredText(path: string, text: string): boolean {
  const isFramework =
    /\.css$/i.test(path) &&
    text.length > LEAST_FRAMEWORK_LENGTH &&
    FRAMEWORK_BANNER.test(text.slice(0, BANNER_LENGTH));
  return isFramework || isMinified(path, text);
}
