import type { TokenRequest } from '../../../oauth/app-request';
import { Grants, type Wish } from '../../../oauth/grants';
import { randomValue } from '../../../oauth/random';
import type { Attempt } from '../../../oauth/trial';
import { Skip } from '../../../results/errors';
import type { World } from '../../../world';
import { withAnotherPath } from '../../authorization/redirects';

const NO_ADDRESS = { redirect_uri: undefined };

async function works(request: TokenRequest, changes: Record<string, string | undefined>): Promise<boolean> {
  request.form.assign(changes);
  return request.succeeded(await request.send('probe'));
}

/** Whether a code that neither a challenge nor a nonce guards is exchanged with no address. */
async function takesUnguardedCode(grants: Grants, wish: Wish): Promise<boolean> {
  const link = grants.authorizationRequest(wish).usePkce(undefined);
  link.form.set('nonce', undefined);
  const authorization = await link.follow({ browser: await grants.browserFor(link), mayStick: true });
  return authorization.granted && works(grants.codeExchange(authorization), NO_ADDRESS);
}

/**
 * OAuth 2.1 drops the address from the exchange, since PKCE does its work, or for a confidential app a nonce (§7.5.1).
 * An address that is sent is still compared, and an app that is served as under OAuth 2.0 must send one (§10.2).
 */
async function followsOAuth21(world: World, { form, grant }: TokenRequest): Promise<boolean> {
  const grants = world.use(Grants);
  const { client, user, scope, indicator } = grant;
  const wish = { client, user, scope, indicator };
  const fresh = (): Promise<TokenRequest> => grants.tokenRequest({ ...wish, grant: 'authorization_code' });
  const hasNonce = client.authMethod !== 'none' && scope.includes('openid');
  return (
    (Boolean(form.get('code_verifier')) || hasNonce) &&
    (await works(await fresh(), NO_ADDRESS)) &&
    !(await works(await fresh(), { redirect_uri: withAnotherPath(client.redirectUri ?? '') })) &&
    !(await works(await fresh(), { ...NO_ADDRESS, code_verifier: randomValue(48) })) &&
    !(await takesUnguardedCode(grants, wish))
  );
}

/** For the exchange of a code that named no address. Two texts let a server take it. */
export async function skipIfAddressIsOptional(
  world: World,
  { request, succeeded }: Attempt<TokenRequest>,
): Promise<void> {
  const { client, scope } = request.grant;
  if (!succeeded || request.form.get('redirect_uri')) return;
  // OpenID Connect Core §3.1.3.2
  if (scope.includes('openid') && !client.otherRedirectUris?.length)
    throw new Skip(
      `At a sign-in, the server may assume the only address of "${client.id}"`,
      'register a second address for that client, and list it in its otherRedirectUris',
    );
  if (await followsOAuth21(world, request))
    throw new Skip(
      `The server follows OAuth 2.1 for "${client.id}": a code that PKCE or a nonce guards needs no address, and a wrong one is refused`,
    );
}
