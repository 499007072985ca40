import { type Diagnostic, DiagnosticSeverity, type Position } from 'vscode-languageserver';
import type { CodeSettings } from '../lsp/codeSettings';
import { DIAGNOSTIC_SOURCE } from '../lsp/extensions';
import { describeFailure, checkFile } from '../source/check';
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
  return checkFile(project, file, level).failures.map((failure) => ({
    range: {
      start: positionAt(failure.span.start),
      end: positionAt(failure.span.end),
    },
    message: describeFailure(failure, level),
    severity: SEVERITIES[severity],
    source: DIAGNOSTIC_SOURCE,
    code: 'contrast',
  }));
}
