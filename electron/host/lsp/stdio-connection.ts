import * as lsp from 'vscode-languageserver/node';

type Refusal = lsp.ResponseMessage['error'];

const TOO_EARLY: Refusal = {
  code: lsp.ErrorCodes.ServerNotInitialized,
  message: 'The first request must be `initialize`.',
};
const TOO_LATE: Refusal = {
  code: lsp.ErrorCodes.InvalidRequest,
  message: 'The server has been shut down.',
};

/** Refuses requests before `initialize` and after `shutdown`, which the library leaves to us. */
export function connectToEditor(): lsp.Connection {
  const reader = new lsp.StreamMessageReader(process.stdin);
  const writer = new lsp.StreamMessageWriter(process.stdout);
  let refusal: Refusal = TOO_EARLY;

  const handleMessage: lsp.MessageStrategy['handleMessage'] = (message, next) => {
    if (!lsp.Message.isRequest(message)) return next(message);
    if (refusal === TOO_EARLY && message.method === 'initialize') refusal = undefined;
    if (refusal) {
      const response: lsp.ResponseMessage = { jsonrpc: '2.0', id: message.id, error: refusal };
      return writer.write(response);
    }
    if (message.method === 'shutdown') refusal = TOO_LATE;
    return next(message);
  };

  const leave = (): never => process.exit(refusal === TOO_LATE ? 0 : 1);
  process.stdin.on('end', leave).on('close', leave);
  return lsp.createConnection(reader, writer, { messageStrategy: { handleMessage } });
}
