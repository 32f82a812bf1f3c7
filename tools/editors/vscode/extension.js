// Starts Assay's language server for Java files. All the work is the server's.
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

async function start() {
  const [command, ...args] = vscode.workspace.getConfiguration('assay').get('command');
  client = new LanguageClient(
    'assay',
    'Assay',
    { command, args },
    { documentSelector: [{ scheme: 'file', language: 'java' }] });
  try {
    await client.start();
  } catch (error) {
    vscode.window.showErrorMessage(
      `Assay could not run "${command}": ${error.message ?? error}. Check the setting assay.command.`);
  }
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

async function restart() {
  await stop();
  await start();
}

exports.activate = async (context) => {
  context.subscriptions.push(
    vscode.commands.registerCommand('assay.restart', restart),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration('assay.command') && restart()));
  await start();
};

exports.deactivate = stop;
