import { Access } from '../../../oauth/access';
import type { TokenRequest } from '../../../oauth/app-request';
import { refreshed } from '../../../oauth/binding';
import { Grants } from '../../../oauth/grants';
import { expectAllRefused, type Misuse } from '../../../oauth/misuses';
import { randomValue } from '../../../oauth/random';
import { errorCodeOf } from '../../../oauth/refusal';
import { plainScopes } from '../../../oauth/scopes';
import type { Tokens } from '../../../oauth/tokens';
import { Skip, Violation } from '../../../results/errors';
import type { Client } from '../../../run/environment/environment';
import { requirePkce } from '../../authorization/pkce/challenged-codes';
import { withAnotherPath } from '../../authorization/redirects';
import { introspectBoth } from '../../answers/descriptions';
import { isActive } from '../introspection';
import { grantedScopes } from '../scopes/scope-evidence';
import { BY_CODE, hasCode, type Kind, WITH_DEVICE } from './kinds';
import type { Ordeal } from './survey';

/** For a part of an ordeal that the environment may not be able to show. */
export function ignoreSkip(error: unknown): void {
  if (!(error instanceof Skip)) throw error;
}

/** The first other app of each sort. */
export function strangersTo({ world, client }: Kind, grants: string[]): Client[] {
  return (['confidential', 'public'] as const).flatMap(
    (kind) => world.actors.candidates({ kind, grants }).find(({ id }) => id !== client.id) ?? [],
  );
}

function thefts(kind: Kind, grant: string, cause: string, secretCause: string): Misuse[] {
  const { id, authMethod } = kind.client;
  const byOthers = strangersTo(kind, [grant]).map((other): Misuse => ({
    words: `from "${other.id}"`,
    cause,
    spoil: (request) => (request.client = other),
  }));
  const byIdAlone: Misuse = {
    words: "with its app's id but no credentials",
    cause: secretCause,
    spoil: (request) => (request.client = { id, authMethod: 'none', grants: [] }),
  };
  return authMethod === 'none' ? byOthers : [byIdAlone, ...byOthers];
}

/** A server may refuse a scope or a resource, which leaves that kind out. */
async function served(request: TokenRequest, what: string, cause?: string): Promise<Tokens> {
  const response = await request.send();
  const tokens = request.tokensIn(response);
  if (tokens) return { ...tokens, refreshToken: tokens.refreshToken ?? request.form.get('refresh_token') };
  if (
    request.form.get('code') &&
    /^(invalid_scope|invalid_target|access_denied)$/.test(errorCodeOf(response) ?? '')
  )
    throw new Skip(`The server does not serve it: ${response.describe()}`);
  throw new Violation(`${what} to bring a token`, response.describe(), cause);
}

const REFRESHES = ['first', 'second', 'third'];

export const LIVING: Ordeal = {
  bundles: WITH_DEVICE,
  judgesPlain: true,
  async run(kind) {
    const { world } = kind;
    const [grants, access] = [world.use(Grants), world.use(Access)];
    const first = hasCode(kind.traits) && (await served(await kind.request(), 'a valid code', 'grant-fails'));
    let tokens = first && first.refreshToken ? first : (await kind.begin()).tokens;
    // A kind whose first token opens nothing may be one that the server means for no API.
    const works = await access.works(tokens).catch(ignoreSkip);
    const describe = async (): Promise<boolean> =>
      Boolean(world.server.findEndpoint('introspection')) &&
      isActive(await access.introspection(tokens, tokens.refreshToken).send());
    const wasActive = await describe();
    for (const nth of REFRESHES)
      tokens = await served(
        grants.refresh(tokens),
        `the ${nth} refresh`,
        nth === 'first' ? 'refresh-fails' : undefined,
      );
    if (works) await access.expectUsable(tokens, "the third refresh's access token");
    // The rules about every answer judge what is said of them.
    await introspectBoth(world, { ...tokens, refreshToken: undefined });
    if (!wasActive || (await describe())) return;
    await grants.redeem(grants.refresh(tokens));
    throw new Violation(
      'a refresh token that a refresh brought to be active at introspection, as the first one was',
      'it is not, though it brings tokens',
      'live-token-inactive',
    );
  },
};

export const MISUSING_CODE: Ordeal = {
  bundles: BY_CODE,
  async run(kind) {
    const { world } = kind;
    const knowsPkce = await requirePkce(world).then(() => true, ignoreSkip);
    const verifiers = { 'a wrong': randomValue(48), no: undefined, 'an empty': '' };
    const misuses: Misuse[] = [
      ...thefts(kind, 'authorization_code', 'code-not-bound-to-app', 'client-secret-not-checked'),
      ...Object.entries(knowsPkce ? verifiers : {}).map(([words, value]): Misuse => ({
        words: `with ${words} verifier`,
        cause: 'pkce-not-enforced',
        spoil: ({ form }) => form.set('code_verifier', value),
      })),
      {
        words: 'with another redirect address',
        cause: 'code-not-bound-to-address',
        spoil: ({ form }) => form.set('redirect_uri', withAnotherPath(form.get('redirect_uri') ?? '')),
      },
    ];
    const { request } = await expectAllRefused(world, 'a code', misuses, () => kind.request());
    const replay = await request.send();
    if (request.succeeded(replay))
      throw new Violation('a used code to be refused', `it succeeded: ${replay.describe()}`, 'code-reusable');
  },
};

/** The tokens of the grant's first refresh. */
export async function secondTokens(kind: Kind): Promise<Tokens> {
  return refreshed(kind.world, (await kind.begin()).tokens);
}

async function expectNoFurtherScope(kind: Kind, held: Tokens): Promise<void> {
  const { world, client, traits } = kind;
  const grants = world.use(Grants);
  let tokens = held;
  const further = plainScopes(world.environment, client).findLast((name) => !tokens.scope.includes(name));
  if (!further) return;
  // A server may go by all that the user ever allowed the app, which SCO-076 warns of. Another scenario may have
  // allowed that scope to the app of any kind, so the plain grant to which the kinds are compared has it allowed too.
  if (traits.length === 0) {
    await grants.obtain({ client, scope: [...tokens.scope, further] });
    tokens = await secondTokens(kind);
    if (tokens.scope.includes(further)) return;
  }
  const wider = grants.refresh(tokens);
  wider.form.set('scope', [...tokens.scope, further].join(' '));
  const widened = wider.tokensIn(await wider.send());
  if (widened && (await grantedScopes(world, widened, tokens.scope)).includes(further))
    throw new Violation(
      `a refresh not to add "${further}", which the grant lacks`,
      'it was granted',
      'scope-added-at-refresh',
    );
}

export const MISUSING_REFRESH_TOKEN: Ordeal = {
  async run(kind) {
    const { world } = kind;
    const misuses = thefts(
      kind,
      'refresh_token',
      'refresh-token-not-bound-to-app',
      'refresh-secret-unchecked-for-some-grants',
    );
    const fresh = async (): Promise<TokenRequest> => world.use(Grants).refresh(await secondTokens(kind));
    const { request, tokens } = await expectAllRefused(world, 'a refresh token', misuses, fresh);
    const refreshToken = tokens.refreshToken ?? request.form.get('refresh_token');
    await expectNoFurtherScope(kind, { ...tokens, refreshToken });
  },
};
