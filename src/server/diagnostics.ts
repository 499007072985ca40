import { type Diagnostic, DiagnosticSeverity, type Position } from 'vscode-languageserver';
import type { CodeSettings } from '../lsp/codeSettings';
import { DIAGNOSTIC_SOURCE } from '../lsp/extensions';
import { describeFailure, findFailures } from '../source/check';
import type { Project } from '../source/project/project';
import type { SourceFile } from '../source/syntax/sourceFile';

/** A workspace check reports even where diagnostics are off. */
const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  off: DiagnosticSeverity.Information,
};

export function diagnosticsOf(
  project: Project,
  file: SourceFile,
  { level, severity }: CodeSettings,
): Diagnostic[] {
  const positionAt = (offset: number): Position => ({
    line: file.lines.lineAt(offset) - 1,
    character: file.lines.columnAt(offset) - 1,
  });
  return findFailures(project, file, level).map((failure) => ({
    range: {
      start: positionAt(failure.color.expression.start),
      end: positionAt(failure.color.expression.end),
    },
    message: describeFailure(failure, level),
    severity: SEVERITIES[severity],
    source: DIAGNOSTIC_SOURCE,
    code: 'contrast',
  }));
}
