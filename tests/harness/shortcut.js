// Hands ordinary requests to a sandbox in this process, without the sockets that are a third of a proof's time.
// Whatever HTTP itself might refuse or change still goes over the wire, and so does all of honest.test.js.
const { validateHeaderValue } = require('node:http');
const { setImmediate: nextTurn } = require('node:timers/promises');
const { readRequest } = require('../../sandbox/http/request');
const { crash } = require('../../sandbox/http/response');
const { startSandbox: startListening } = require('../../sandbox/start');
const { headerList, requestTarget } = require('../../support/wire/http/request');
const { Transport } = require('../../support/wire/http/transport');

const ORDINARY_BYTES = 4096;
const answerers = new Map();
const onTheWire = Transport.prototype.deliver;

function isOrdinary({ method, url, headers = {}, body = '' }) {
  const names = Object.keys(headers).map((name) => name.toLowerCase());
  return (
    ['GET', 'POST'].includes(method) &&
    url.length + body.length < ORDINARY_BYTES &&
    new Set(names).size === names.length &&
    names.every((name) => /^(?!host$|content-length$|transfer-encoding$)[a-z-]+$/.test(name)) &&
    Object.values(headers).every(
      (value) =>
        typeof value === 'string' && value.length < ORDINARY_BYTES && /^[!-~]([ -~]*[!-~])?$/.test(value),
    )
  );
}

async function ask(answer, { method, url, headers: given = {}, body = '' }, { origin, host }) {
  const headers = { host };
  for (const [name, value] of Object.entries(given)) headers[name.toLowerCase()] = value;
  if (method === 'POST' || body) headers['content-length'] = String(Buffer.byteLength(body));
  // As on the wire, other work goes on while a request and its answer travel.
  await nextTurn();
  const request = readRequest({ method, origin, headers }, requestTarget(url), body.toString());
  const response = await answer(request).catch(crash);
  await nextTurn();
  const sent = headerList({ date: new Date().toUTCString(), ...response.headers })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, String(value)]);
  for (const [name, value] of sent) validateHeaderValue(name, value);
  const text = response.json ? JSON.stringify(response.json) : response.text;
  return { status: response.status, headers: sent, bytes: Buffer.from(text) };
}

Transport.prototype.deliver = function (request, url) {
  const answer = answerers.get(url.origin);
  return answer && isOrdinary(request) ? ask(answer, request, url) : onTheWire.call(this, request, url);
};

/** `answer` must give what the server at `url` would. Returns what ends the shortcut. */
function shortcutTo(url, answer) {
  answerers.set(url, answer);
  return () => answerers.delete(url);
}

/** As that of sandbox/start.ts. With TLS or latency, there is no shortcut. */
async function startSandbox(options) {
  const sandbox = await startListening(options);
  if (options.tls || options.latencyMs) return sandbox;
  const end = shortcutTo(sandbox.url, sandbox.answer);
  return { ...sandbox, close: () => (end(), sandbox.close()) };
}

module.exports = { shortcutTo, startSandbox };
