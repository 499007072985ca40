// SARIF 2.1.0, which code scanning services and editors read.
import { createHash } from 'node:crypto';
import { version } from '../../../package.json';
import { print } from '../output';
import { keyOf, repositoryPath } from './finding';
import type { Reporter } from './reporter';

const RULE = {
  id: 'contrast',
  name: 'LowContrast',
  shortDescription: { text: 'Low contrast' },
  fullDescription: {
    text: 'Text or an icon has less contrast with its background than WCAG 2 asks for.',
  },
  help: {
    text: 'Text needs 4.5:1 at level AA and 7:1 at AAA; large text needs 3:1 and 4.5:1, and an icon 3:1. Change either color, or add a comment with huescope-ignore.',
  },
  helpUri: 'https://www.w3.org/TR/WCAG22/#contrast-minimum',
  defaultConfiguration: { level: 'error' },
  properties: { tags: ['accessibility'] },
};

function locationsOf(file: string, region?: object): object[] {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  return [{ physicalLocation: { artifactLocation: { uri, uriBaseId: '%SRCROOT%' }, region } }];
}

export function sarifReporter(): Reporter {
  const results: object[] = [];
  const occurrences = new Map<string, number>();
  return {
    isForProgram: true,
    report({ identity, region, message }) {
      const hash = createHash('sha256').update(keyOf(identity)).digest('hex').slice(0, 32);
      const occurrence = (occurrences.get(hash) ?? 0) + 1;
      occurrences.set(hash, occurrence);
      results.push({
        ruleId: RULE.id,
        ruleIndex: 0,
        level: 'error',
        // In a message, brackets make a link and braces a placeholder.
        message: { text: message.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') },
        locations: locationsOf(identity.file, region),
        partialFingerprints: { 'pair/v1': `${hash}:${occurrence}` },
      });
    },
    finish(tally, unchecked) {
      const invocation = {
        executionSuccessful: unchecked.length === 0,
        toolExecutionNotifications: unchecked.map(({ file, reason }) => ({
          level: 'error',
          message: { text: reason },
          locations: locationsOf(repositoryPath(file)),
        })),
      };
      const run = {
        tool: { driver: { name: 'Huescope', semanticVersion: version, rules: [RULE] } },
        invocations: [invocation],
        columnKind: 'utf16CodeUnits',
        results,
        properties: tally,
      };
      const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
      print(JSON.stringify({ $schema, version: '2.1.0', runs: [run] }, undefined, 2));
    },
  };
}
