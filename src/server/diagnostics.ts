import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { CodeSettings } from '../lsp/codeSettings';
import { DIAGNOSTIC_SOURCE } from '../lsp/extensions';
import { type Verdicts, describeFailure, checkFile } from '../source/check';
import type { Project } from '../source/project/project';
import type { SourceFile } from '../source/syntax/sourceFile';
import { rangeIn } from './locations';

/** A workspace check reports even where diagnostics are off. */
const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  off: DiagnosticSeverity.Information,
};

export interface Diagnosis extends Omit<Verdicts, 'failures'> {
  readonly diagnostics: Diagnostic[];
}

export function diagnose(project: Project, file: SourceFile, { level, severity }: CodeSettings): Diagnosis {
  const { failures, judged, unjudged } = checkFile(project, file, level);
  const diagnostics = failures.map((failure) => ({
    range: rangeIn(file, failure.span),
    message: describeFailure(failure, level),
    severity: SEVERITIES[severity],
    source: DIAGNOSTIC_SOURCE,
    code: 'contrast',
  }));
  return { diagnostics, judged, unjudged };
}
