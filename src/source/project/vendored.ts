const VENDORED_PATH =
  /(?:^|\/)(?:node_modules|bower_components|vendors?|third[-_]?party|Pods)\/|[.-](?:min|bundle)\.\w+$|(?:^|\/)(?:bootstrap|bulma|foundation|materialize|font-?awesome|jquery|normalize)[\w.-]*\.(?:css|js)$/i;
/** Nobody writes lines this long on average. */
const MINIFIED_LINE_LENGTH = 500;

/** Whether a file is a copy of a library, by its path within the workspace. */
export function isVendoredPath(roots: readonly string[], path: string): boolean {
  const root = roots.find((folder) => path.startsWith(`${folder}/`)) ?? '';
  return VENDORED_PATH.test(path.slice(root.length));
}

/** Pages are left out: a minified page is often the only form that a site's content has. */
export function isMinified(path: string, text: string): boolean {
  return (
    /\.(?:css|[cm]?js)$/i.test(path) &&
    text.length > 2000 &&
    text.length / text.split('\n', 1e5).length > MINIFIED_LINE_LENGTH
  );
}
