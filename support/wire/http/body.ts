import type { IncomingMessage } from 'node:http';
import { pipeline, Transform, type Readable } from 'node:stream';
import zlib from 'node:zlib';
import { BodyTooLarge } from './network-failure';

const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH } = zlib.constants;
const ZLIB_HEADER = Buffer.from([0x78, 0x9c]);

/** As browsers do, the decoders take a stream that is empty or lacks its checksum. */
const unzip = (): Transform => zlib.createUnzip({ flush: Z_SYNC_FLUSH, finishFlush: Z_SYNC_FLUSH });

/** Some servers send "deflate" without the wrapper that RFC 9110 §8.4.1.2 gives it. */
function wrapped(): Transform {
  let isFirst = true;
  return new Transform({
    transform(chunk: Buffer, _, done) {
      if (isFirst && chunk[0] !== ZLIB_HEADER[0]) this.push(ZLIB_HEADER);
      isFirst = false;
      done(null, chunk);
    },
  });
}

function decodersFor(encoding: string): Transform[] {
  if (/^(x-)?(gzip|compress)$/.test(encoding)) return [unzip()];
  if (encoding === 'deflate') return [wrapped(), unzip()];
  if (encoding === 'br')
    return [
      zlib.createBrotliDecompress({ flush: BROTLI_OPERATION_FLUSH, finishFlush: BROTLI_OPERATION_FLUSH }),
    ];
  // Node has it from version 22.15.
  const { createZstdDecompress } = zlib as { createZstdDecompress?: () => Transform };
  return encoding === 'zstd' && createZstdDecompress ? [createZstdDecompress()] : [];
}

/** Reads a body to its end and decompresses it. It gives up as soon as that comes to more than `limit` bytes. */
export function readBody(response: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const encoding = response.headers['content-encoding'];
    const decoders = encoding ? decodersFor(encoding.toLowerCase()) : [];
    if (decoders.length > 0) pipeline([response, ...decoders], (error) => error && reject(error));
    const source: Readable = decoders.at(-1) ?? response;
    const chunks: Buffer[] = [];
    let size = 0;
    source.on('error', reject);
    source.on('data', (chunk: Buffer) => {
      if ((size += chunk.length) <= limit) return void chunks.push(chunk);
      reject(new BodyTooLarge());
      source.destroy();
    });
    // The list is emptied, since a kept-alive connection may outlive it with these listeners.
    source.on('end', () =>
      resolve(chunks.length === 1 ? (chunks.pop() as Buffer) : Buffer.concat(chunks.splice(0))),
    );
  });
}
