import type { OIDCContext } from 'oidc-provider';
import { cookieOf, type Request } from '../../http/request';
import type { Defect, Fault, Hooks, Sandbox } from '../../model';
import { SHOP_SCOPES } from '../../parts/scopes';

/** Takes the request at hand as allowed, where `isAllowed` says so and the user has not just answered. */
export function presuming(isAllowed: (oidc: OIDCContext, sandbox: Sandbox) => unknown): Hooks {
  return {
    configure(configuration, sandbox) {
      configuration.loadExistingGrant = async ({ oidc }) => {
        const { result, session, client, provider, params } = oidc;
        const { clientId = '' } = client ?? {};
        if (result?.consent ?? !isAllowed(oidc, sandbox))
          return provider.Grant.find(result?.consent?.grantId ?? session?.grantIdFor(clientId) ?? '');
        const grant = new provider.Grant({ clientId, accountId: session?.accountId });
        const scope = String(params?.scope);
        grant.addOIDCScope(scope);
        for (const resource of [params?.resource ?? []].flat() as string[])
          grant.addResourceScope(resource, scope);
        await grant.save();
        return grant;
      };
    },
  };
}

/** Stores a consent whenever a request to the consent page is of this kind. */
function remembering(
  name: string,
  summary: string,
  counts: (request: Request) => boolean,
  onlyWidens = false,
): Defect {
  const create = (): Hooks => {
    const pairs = new Set<string>();
    return {
      ...presuming(
        ({ session, client, result }) =>
          !result &&
          pairs.has(`${session?.uid} ${client?.clientId}`) &&
          (!onlyWidens || session?.grantIdFor(client?.clientId ?? '')),
      ),
      request: {
        interaction(request, { store }) {
          const { session, params } =
            store.find('Interaction', cookieOf(request, '_interaction') ?? '') ?? {};
          if (session && counts(request)) pairs.add(`${session.uid} ${String(params?.client_id)}`);
        },
      },
    };
  };
  return { name, summary, create };
}

export const faults: Fault[] = [
  {
    name: 'consent-covers-any-scope',
    summary: 'A consent is remembered for the app, whatever its scopes were.',
    caughtBy: ['AUT-600a'],
    symptom: /allowed only "stores".* no consent page/,
    ...presuming(({ session, client }) => session?.grantIdFor(client?.clientId ?? '')),
  },
  {
    name: 'consent-covers-any-app',
    summary: 'A user who has allowed one app is not asked about another.',
    caughtBy: ['AUT-600b'],
    symptom: /allowed only "web-app".* no consent page/,
    ...presuming(({ session, client }) =>
      Object.entries(session?.authorizations ?? {}).some(
        ([id, { grantId }]) => grantId && id !== client?.clientId,
      ),
    ),
  },
  {
    name: 'consent-covers-any-user',
    summary: 'An app that one user has allowed is allowed for all others.',
    caughtBy: ['AUT-600c'],
    symptom: /after only "\w+" allowed it.* no consent page/,
    ...presuming(({ session, client }, { store }) =>
      store
        .list({ kind: 'Grant', clientId: client?.clientId })
        .some(({ payload }) => payload.accountId !== session?.accountId),
    ),
  },
  {
    ...remembering(
      'consent-stored-when-shown',
      'A consent is stored as its page is drawn.',
      ({ method }) => method === 'GET',
    ),
    caughtBy: ['AUT-610'],
    symptom: /left unanswered.* no consent page/,
  },
  {
    ...remembering(
      'denial-stored-as-consent',
      'Any answer to the consent page is remembered as a yes.',
      ({ form }) => form.has('decision', 'deny'),
    ),
    caughtBy: ['AUT-620'],
    symptom: /denied it.* no consent page/,
  },
  {
    name: 'consent-skipped-in-background',
    summary: 'With prompt=none, a signed-in user is taken to agree.',
    caughtBy: ['AUT-630'],
    symptom: /prompt=none.* no consent page/,
    ...presuming(({ params }) => params?.prompt === 'none'),
  },
  {
    name: 'consent-covers-any-scope-in-background',
    summary: 'With prompt=none, any consent to the app will do, whatever its scopes were.',
    caughtBy: ['AUT-635a'],
    symptom: /with prompt=none, after the user allowed only .* no consent page/,
    ...presuming(
      ({ params, session, client }) =>
        params?.prompt === 'none' && session?.grantIdFor(client?.clientId ?? ''),
    ),
  },
  {
    ...remembering(
      'denial-widens-consent',
      'Where an app has a consent, the scopes of a denial are added to it.',
      ({ form }) => form.has('decision', 'deny'),
      true,
    ),
    caughtBy: ['AUT-635b'],
    symptom: /denied it.* no consent page/,
  },
  {
    name: 'pushed-request-takes-any-consent',
    summary: "For a pushed request, a user's consent to any app will do.",
    caughtBy: ['AUT-635c'],
    symptom: /that was pushed.* allowed only "web-app".* no consent page/,
    ...presuming(
      ({ session, entities }) =>
        entities.PushedAuthorizationRequest &&
        Object.values(session?.authorizations ?? {}).some(({ grantId }) => grantId),
    ),
  },
  {
    name: 'consent-stays-with-browser',
    summary: 'A consent is noted in a cookie, which outlasts a change of user.',
    caughtBy: ['AUT-605'],
    symptom: /in a browser where only "\w+" allowed it.* no consent page/,
    response: {
      interaction({ headers }, request, { store }) {
        const { params } = store.find('Interaction', cookieOf(request, '_interaction') ?? '') ?? {};
        if (request.form.has('decision', 'allow'))
          headers['set-cookie'] = `allowed=${String(params?.client_id)}; Path=/; HttpOnly`;
      },
    },
    ...presuming(
      ({ client, cookies, result }) =>
        result?.login && cookies.get('allowed', { signed: false }) === client?.clientId,
    ),
  },
  {
    name: 'consent-ignores-openid-scopes',
    summary: "OpenID Connect's scopes are left out where a request is compared with a consent.",
    caughtBy: ['AUT-602'],
    symptom: /for "[^"]*email" with no consent page/,
    ...presuming(({ session, client, params }, { store }) => {
      const grant = store.find('Grant', session?.grantIdFor(client?.clientId ?? '') ?? '');
      const allowed = (grant?.openid as { scope?: string } | undefined)?.scope?.split(' ');
      return (
        allowed &&
        String(params?.scope)
          .split(' ')
          .every((name) => allowed.includes(name) || !SHOP_SCOPES.includes(name))
      );
    }),
  },
  {
    name: 'consent-skipped-for-tokens',
    summary: 'A response type with an access token needs no consent.',
    caughtBy: ['AUT-637'],
    symptom: /for "token" to wait for the user's consent.* no consent page/,
    ...presuming(({ params }) => /\btoken\b/.test(String(params?.response_type))),
  },
  {
    name: 'second-tab-overwrites-scope',
    summary: "A session's open consent pages for an app all stand for the scopes of the latest.",
    caughtBy: ['AUT-607'],
    symptom: /though a second tab asked for it, but the token has it/,
    store: (honest) => ({
      save(kind, id, payload) {
        const { session, params } = payload;
        const isNew = kind === 'Interaction' && session && !honest.find(kind, id);
        for (const { id: other, payload: older } of isNew ? honest.list({ kind }) : [])
          if (older.session?.uid === session?.uid && older.params?.client_id === params?.client_id)
            honest.save(kind, other, { ...older, params: { ...older.params, scope: params?.scope } });
        honest.save(kind, id, payload);
      },
    }),
  },
];
