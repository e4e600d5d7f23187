const assert = require('node:assert/strict');
const { test } = require('node:test');
const zlib = require('node:zlib');
const { serve } = require('../harness/server');
const { openSession } = require('../harness/session');

const TEXT = 'Harbour Café. '.repeat(10_000);
const ENCODED = {
  gzip: ['gzip', zlib.gzipSync(TEXT)],
  'gzip under its old name': ['X-Gzip', zlib.gzipSync(TEXT)],
  'gzip without its checksum': ['gzip', zlib.gzipSync(TEXT).subarray(0, -8)],
  deflate: ['deflate', zlib.deflateSync(TEXT)],
  'deflate without its wrapper': ['deflate', zlib.deflateRawSync(TEXT)],
  brotli: ['br', zlib.brotliCompressSync(TEXT)],
  'an unknown encoding': ['identity', TEXT],
  ...(zlib.zstdCompressSync && { zstd: ['zstd', zlib.zstdCompressSync(TEXT)] }),
};

for (const [name, [encoding, body]] of Object.entries(ENCODED)) {
  test(`a body in ${name} is read, and its header is kept`, async (t) => {
    const server = await serve(t, () => ({ headers: { 'Content-Encoding': encoding }, body }));
    const { get, http } = openSession(t);
    const response = await get(server.url);
    assert.equal(response.text, TEXT);
    assert.equal(response.header('content-encoding'), encoding);
    assert.equal((await http.send({ method: 'HEAD', url: server.url })).text, '');
  });
}

test('a compressed body that breaks off is a reset connection', async (t) => {
  const server = await serve(t, (request, response) => {
    response.setHeader('Content-Encoding', 'gzip');
    response.write(zlib.gzipSync(TEXT).subarray(0, 100), () => request.socket.destroy());
  });
  await assert.rejects(openSession(t).get(server.url), /connection was reset/);
});

test('a body may be exactly as large as the limit', async (t) => {
  const server = await serve(t, ({ url }) => ({ body: 'x'.repeat(Number(url.slice(1))) }));
  const { get } = openSession(t, { limits: { bodyBytes: 2000 } });
  assert.equal((await get(`${server.url}/2000`)).bytes.length, 2000);
  await assert.rejects(get(`${server.url}/2001`), /larger than 2000 bytes/);
});
