import { messageOf, Untestable } from '../../results/errors';
import type { Limits } from './connection';

export type FailureKind = 'unreachable' | 'timeout' | 'reset' | 'certificate' | 'other';

/** An exchange that brought no usable answer. */
export class NetworkFailure extends Untestable {
  constructor(
    readonly origin: string,
    line: string,
    readonly kind: FailureKind,
    /** Completes "it failed: …". */
    readonly problem: string,
  ) {
    super(`${line} at ${origin} failed: ${problem}.`);
  }
}

export function explainFailure(error: unknown, limits: Limits): [FailureKind, string] {
  const code = String((error as NodeJS.ErrnoException).code);
  const message = messageOf(error);
  if (code === 'ERR_CANCELED') {
    return ['timeout', `no complete answer came within ${limits.requestSeconds} s (limits.requestSeconds)`];
  }
  if (message.includes('maxContentLength')) {
    return ['other', `the body is larger than ${limits.bodyBytes} bytes (limits.bodyBytes)`];
  }
  if (code === 'ECONNREFUSED') return ['unreachable', 'the connection was refused'];
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return ['unreachable', 'the host name was not found'];
  if (/^E(HOSTUNREACH|NETUNREACH|TIMEDOUT)$/.test(code))
    return ['unreachable', `the host cannot be reached (${code})`];
  if (code === 'ECONNRESET' || code === 'EPIPE' || message.includes('aborted')) {
    return ['reset', 'the connection was reset before the answer was complete'];
  }
  if (/CERT|UNABLE_TO_VERIFY/.test(code) && !code.includes('ALERT')) {
    return [
      'certificate',
      `the server's certificate is not trusted (${message}); for a private CA, set tls.ca`,
    ];
  }
  if (code === 'EPROTO' || code.startsWith('ERR_SSL')) {
    return [
      'other',
      `the TLS handshake broke off (${/SSL routines:[^:]*:([^:]+)/.exec(message)?.[1] ?? code}); check that the port speaks HTTPS`,
    ];
  }
  if (code.startsWith('HPE_')) return ['other', `the answer is not valid HTTP (${message})`];
  if (code.startsWith('Z_') || code.startsWith('ERR__ERROR'))
    return ['other', `the body cannot be decompressed (${message})`];
  return ['other', message];
}
