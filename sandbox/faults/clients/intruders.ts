import type { Request } from '../../http/request';
import type { Response } from '../../http/response';
import type { Fault, Hooks, Sandbox } from '../../model';
import { named } from '../../tampering/generations';
import { isPublicApp, namedToken } from '../../tampering/origins';
import { isRefreshToken, takenForOwner } from '../../tampering/revocation';
import { actAs, basicOf, callerOf, isGrant, presented } from '../../tampering/token-endpoint';

const ACCEPTED = /to be refused, but it succeeded/;
const REVOKED = /refresh token of "web-app" after .* to succeed/;

/** Takes a confidential app that does not use HTTP Basic for the owner of what it presents. */
async function forgetCaller(request: Request, sandbox: Sandbox): Promise<void> {
  const { form } = request;
  const owner = named(request, sandbox)?.payload.clientId;
  if (!owner || owner === callerOf(request) || !(form.has('client_secret') || form.has('client_assertion')))
    return;
  form.delete('client_assertion');
  form.delete('client_assertion_type');
  await actAs(request, owner, sandbox);
}

async function hasNothingToCompare(request: Request, { engine }: Sandbox): Promise<boolean> {
  const caller = callerOf(request);
  if (!caller) return Boolean(request.headers.authorization);
  const secret = basicOf(request)?.[1];
  return !(await engine.Client.find(caller)) || secret === '' || Boolean(secret && isPublicApp(caller));
}

export const faults: Fault[] = [
  {
    name: 'owner-compared-with-basic-id',
    summary: 'The owner of a code or a token is compared only with an id that came by HTTP Basic.',
    caughtBy: ['CLI-300', 'CLI-302'],
    symptom: /sends as its own, by \w+, to be refused, but it succeeded/,
    request: { token: forgetCaller },
  },
  {
    name: 'revoker-compared-with-basic-id',
    summary: "A revocation compares the token's owner only with an id that came by HTTP Basic.",
    caughtBy: ['CLI-305'],
    symptom: REVOKED,
    request: { revocation: forgetCaller },
  },
  {
    name: 'any-app-introspects-refresh-tokens',
    summary: 'Only an access token is kept from the apps that it does not concern.',
    caughtBy: ['INT-210'],
    symptom: /about another app's token not to report an active token/,
    request: {
      introspection: (request, sandbox) =>
        isRefreshToken(request, sandbox) &&
        basicOf(request)?.[1].startsWith(sandbox.keys.secret('client')) &&
        actAs(request, 'shop-api', sandbox),
    },
  },
  {
    name: 'repeated-refresh-answered-to-anyone',
    summary: "A confidential app's used refresh token gets the earlier answer again, whoever sends it.",
    caughtBy: ['REF-100'],
    symptom: ACCEPTED,
    create(): Hooks {
      const answers = new Map<string | null, Response>();
      return {
        around: {
          async token(request, next, sandbox) {
            const used = presented(request, sandbox, 'RefreshToken');
            if (!used || isPublicApp(used.clientId)) return next(request);
            const key = request.form.get('refresh_token');
            const response = answers.get(key) ?? (await next(request));
            if (response.status === 200) answers.set(key, response);
            return response;
          },
        },
      };
    },
  },
  {
    name: 'used-token-revoked-by-anyone',
    summary: 'The revocation of a used refresh token ends its grant, with no look at who asks.',
    caughtBy: ['REV-200'],
    symptom: /asked to revoke the one that the app had used to succeed/,
    ...takenForOwner((request, sandbox) => namedToken(request, sandbox)?.consumed),
  },
  {
    name: 'any-secret-makes-app-confidential',
    summary: 'A public app that sends a secret passes for a confidential one, and has none to compare with.',
    caughtBy: ['CLI-310'],
    symptom: /that the public app .* to be refused, but it succeeded/,
    request: {
      token: (request, sandbox) =>
        isGrant(request, 'client_credentials') &&
        isPublicApp(callerOf(request)) &&
        (basicOf(request) ?? request.form.has('client_secret')) &&
        actAs(request, 'machine-app', sandbox),
    },
  },
  {
    name: 'public-apps-have-every-grant',
    summary: 'The grants of an app are checked with its credentials, and so never for a public app.',
    caughtBy: ['CLI-320'],
    symptom: /which is not among its grants, to be refused, but it succeeded/,
    start({ engine }) {
      const { prototype } = engine.Client;
      prototype.grantTypeAllowed = function (type) {
        return this.clientAuthMethod === 'none' || Boolean(this.grantTypes?.includes(type));
      };
    },
  },
  {
    name: 'introspection-open-with-nothing-to-compare',
    summary: 'An introspection is refused only where a stored secret differs from one that was sent.',
    caughtBy: ['CLI-330'],
    symptom: /not to report an active token/,
    request: {
      introspection: async (request, sandbox) =>
        (await hasNothingToCompare(request, sandbox)) && actAs(request, 'shop-api', sandbox),
    },
  },
  {
    name: 'revocation-open-with-nothing-to-compare',
    summary: 'A revocation is refused only where a stored secret differs from one that was sent.',
    caughtBy: ['CLI-335'],
    symptom: REVOKED,
    request: {
      revocation: async (request, sandbox) =>
        (await hasNothingToCompare(request, sandbox)) &&
        actAs(request, namedToken(request, sandbox)?.clientId, sandbox),
    },
  },
  {
    name: 'device-codes-for-unknown-apps',
    summary: 'An app that the server does not know is given device codes.',
    caughtBy: ['CLI-340'],
    symptom: /from an unknown app to be refused, but it succeeded/,
    request: {
      deviceAuthorization: async (request, sandbox) =>
        !(await sandbox.engine.Client.find(callerOf(request) ?? '')) && actAs(request, 'tv-app', sandbox),
    },
  },
];
