const assert = require('node:assert/strict');
const { once } = require('node:events');
const http = require('node:http');
const https = require('node:https');
const net = require('node:net');
const { test } = require('node:test');
const { createAuthority } = require('../../sandbox/certificates');
const { Transport } = require('../../support/wire/http/transport');

async function listening(t, server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return server.address().port;
}

test('HTTPS goes through a tunnel, with the trust of the environment, and a refused tunnel is no answer', async (t) => {
  const authority = await createAuthority();
  const certificate = await authority.issue({ subject: 'CN=localhost', hosts: ['127.0.0.1'] });
  const port = await listening(
    t,
    https.createServer(certificate, (_, response) => response.end('private')),
  );
  let isOpen = true;
  const proxy = http.createServer().on('connect', (_, client) => {
    if (!isOpen) return void client.end('HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n');
    const upstream = net.connect(port, '127.0.0.1');
    for (const side of [client, upstream]) side.on('error', () => side.destroy());
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    client.pipe(upstream).pipe(client);
  });
  const connection = {
    proxy: `http://127.0.0.1:${await listening(t, proxy)}`,
    limits: { bodyBytes: 1000, requestSeconds: 30 },
  };
  const get = (tls) => {
    const transport = new Transport({ ...connection, tls });
    return transport
      .exchange({ method: 'GET', url: `https://127.0.0.1:${port}/` })
      .finally(() => transport.close());
  };
  assert.equal(String((await get({ ca: authority.cert })).bytes), 'private');
  await assert.rejects(get(undefined), /certificate is not trusted/);
  isOpen = false;
  await assert.rejects(get({ ca: authority.cert }), /the proxy answered CONNECT with 403/);
});
