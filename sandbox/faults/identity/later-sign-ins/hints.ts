import { decodeJwt } from 'jose';
import type { Fault } from '../../../model';
import { SESSION_COOKIE } from '../../../parts/login';
import type { Entry } from '../../../store';
import { reading } from '../../../tampering/authorization-requests';
import { sessionOf } from '../../../tampering/ways-in';

export const faults: Fault[] = [
  {
    name: 'hint-stands-in-for-session',
    summary: 'With prompt=none, a browser with no session gets that of the user whom the hint names.',
    caughtBy: ['OID-102'],
    symptom: /in a browser with no session to bring the app nothing/,
    request: {
      authorization(request, sandbox) {
        const hint = request.query.has('prompt', 'none') && request.query.get('id_token_hint');
        if (!hint || sessionOf(request, sandbox)) return;
        const { sub, aud } = decodeJwt(hint);
        const hasSignedIn = ({ payload }: Entry): unknown => {
          const grant = sandbox.store.find('Grant', payload.authorizations?.[String(aud)]?.grantId ?? '');
          return (grant?.openid as { scope?: string } | undefined)?.scope?.includes('openid');
        };
        const session = sandbox.store.list({ kind: 'Session', accountId: sub }).findLast(hasSignedIn);
        if (session) request.headers.cookie = `${SESSION_COOKIE}=${session.id}`;
      },
    },
  },
  {
    ...reading(
      'hint-heeded-only-in-background',
      'An id_token_hint is ignored unless the link has prompt=none.',
      (link) => link.has('prompt', 'none') || link.delete('id_token_hint'),
    ),
    caughtBy: ['OID-132'],
    symptom: /to bring no tokens of another user, but its code brought those of/,
  },
];
