// esbuild splits only ES modules, and Node takes longer to start those. This splits a CommonJS bundle in two.
import path from 'node:path';
import { projectRoot } from './run.mjs';

/** `instanceof InputError` must hold across the two halves, so both load this bundle. */
export const SHARED_ENTRY = { inputError: 'src/inputError.ts' };

/** @type {import('esbuild').Plugin} */
const sharedBesideBundle = {
  name: 'shared-beside-bundle',
  setup(build) {
    build.onResolve({ filter: /\/inputError$/ }, () => ({ path: './inputError.js', external: true }));
  },
};

/**
 * Node parses a whole file before it runs any of it. This moves modules that are loaded with `import()`, and seldom,
 * to a second file. What both halves import is copied, so it must hold no state that they share.
 * @param {import('esbuild').BuildOptions} options
 * @param {string} name Of the second file.
 * @param {string[]} modules Relative to the project, without the extension.
 * @returns {import('esbuild').BuildOptions[]}
 */
export function splitBundle(options, name, modules) {
  const plugins = [...(options.plugins ?? []), sharedBesideBundle];
  /** @type {import('esbuild').Plugin} */
  const forward = {
    name: 'forward-to-second-half',
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ kind, namespace, resolveDir, path: specifier }) => {
        if (namespace === name) return { path: specifier, external: true };
        const target = path.relative(projectRoot, path.resolve(resolveDir, specifier)).replaceAll('\\', '/');
        return kind === 'dynamic-import' && modules.includes(target)
          ? { path: target, namespace: name }
          : undefined;
      });
      build.onLoad({ filter: /^/, namespace: name }, ({ path: target }) => ({
        contents: `module.exports = require('./${name}.js')['${target}']();`,
      }));
    },
  };
  const loaders = modules.map((module) => `exports['${module}'] = () => require('./${module}');`);
  return [
    { ...options, plugins: [...plugins, forward] },
    {
      ...options,
      plugins,
      banner: undefined,
      entryPoints: undefined,
      stdin: { contents: loaders.join('\n'), resolveDir: projectRoot },
      entryNames: name,
    },
  ];
}
