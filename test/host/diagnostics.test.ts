import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually';
import {
  closeEditors,
  codeFeatures,
  expectProblems,
  inWorkspace,
  openMarked,
  problemsOf,
  replaceText,
  withSettings,
} from './editor';

describe('Diagnostics', () => {
  before(codeFeatures);
  afterEach(closeEditors);

  it('appear as Information on the color, and follow the settings and the text', async () => {
    const { document } = await openMarked(
      'problem.css',
      'a { color: #777; background: #fff }\nb { color: #666; background: #fff }',
    );
    await vscode.window.showTextDocument(document);
    await expectProblems(document.uri, 1);
    const [{ severity, range, message }] = problemsOf(document.uri);
    assert.deepEqual(
      [severity, document.getText(range), message],
      [vscode.DiagnosticSeverity.Information, '#777', '#777777 on #ffffff is 4.47:1; WCAG AA needs 4.5:1.'],
    );
    await withSettings({ 'contrast.level': 'aaa' }, () => expectProblems(document.uri, 2));
    await expectProblems(document.uri, 1);
    await withSettings({ 'contrast.diagnostics': 'off' }, () => expectProblems(document.uri, 0));
    await expectProblems(document.uri, 1);
    await replaceText(document, `/* huescope-ignore */ ${document.getText()}`);
    await document.save();
    await expectProblems(document.uri, 0);
  });

  it('cover unopened files after a workspace check', async () => {
    await vscode.commands.executeCommand('huescope.checkWorkspace');
    await expectProblems(inWorkspace('web/Badge.jsx'), 2);
    await expectProblems(inWorkspace('android/res/layout/label.xml'), 2);
  });
});

describe('Inline swatches', () => {
  const colorsIn = async (uri: vscode.Uri) => {
    await vscode.workspace.openTextDocument(uri);
    return vscode.commands.executeCommand<vscode.ColorInformation[]>(
      'vscode.executeDocumentColorProvider',
      uri,
    );
  };

  it('appear once in Kotlin, Dart and Swift, and are not doubled in CSS', async () => {
    const counts = {
      'android/Theme.kt': 3,
      'flutter/theme.dart': 3,
      'swift/Theme.swift': 2,
      'web/tokens.css': 7,
    };
    for (const [name, count] of Object.entries(counts))
      await eventually(async () => assert.equal((await colorsIn(inWorkspace(name))).length, count, name));
  });

  it("write the picker's color back with alpha first", async () => {
    const uri = inWorkspace('android/Theme.kt');
    const [{ range }] = await colorsIn(uri);
    const [{ label }] = await vscode.commands.executeCommand<vscode.ColorPresentation[]>(
      'vscode.executeColorPresentationProvider',
      new vscode.Color(1, 0, 0, 0.2),
      { uri, range },
    );
    assert.equal(label, 'Color(0x33FF0000)');
  });
});
