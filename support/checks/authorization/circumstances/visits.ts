import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { AuthorizationTrial, type Circumstance } from '../../../oauth/authorization-trial';
import { Grants } from '../../../oauth/grants';
import { randomValue } from '../../../oauth/random';
import { Skip } from '../../../results/errors';
import type { World } from '../../../world';

/** `prompt` and `response_mode` are OpenID Connect's, and some servers heed them only in a sign-in. */
export function askToSignIn({ server }: World, { grant, form }: AuthorizationRequest): void {
  const mayAsk = server.discovery.openid && (grant.client.scopes?.includes('openid') ?? true);
  if (!mayAsk || grant.scope.includes('openid')) return;
  grant.scope.push('openid');
  form.assign({ scope: grant.scope.join(' '), nonce: randomValue() });
}

/** It differs from the planned link in all that it can, so that whatever the server carries over will show. */
function earlierLink(world: World, client = world.use(AuthorizationTrial).request.grant.client) {
  const grants = world.use(Grants);
  const { user, scope, client: planned } = world.use(AuthorizationTrial).request.grant;
  const usual = grants.grant({ client }, user).scope;
  const link = grants.authorizationRequest({
    client,
    scope: client === planned ? [...usual, ...scope] : usual,
  });
  link.form.set('redirect_uri', client.otherRedirectUris?.[0] ?? client.redirectUri);
  return link;
}

/** Some servers remember a consent only by the tokens that came of it. */
async function complete(world: World, link: AuthorizationRequest): Promise<void> {
  const grants = world.use(Grants);
  const browser = await link.browser();
  await grants.redeem(grants.codeExchange(await grants.authorize({ browser }, link)));
}

function vary(world: World, circumstance: Circumstance): void {
  world.use(AuthorizationTrial).vary(circumstance);
}

function option(world: World, description: string, shape?: Circumstance['shape']): void {
  vary(world, { description, shape, isOptional: true });
}

function signInOption(world: World, description: string, parameters: Record<string, string>): void {
  option(world, description, (request) => {
    askToSignIn(world, request);
    request.form.assign(parameters);
  });
}

/** The ways in which a valid link may reach a server, each of which tends to have code of its own there. */
export const CIRCUMSTANCES: Record<string, (world: World) => void | Promise<void>> = {
  async 'the user has given that app access before'(world) {
    await complete(world, earlierLink(world));
    vary(world, { description: 'of a signed-in user who gave that app access before' });
  },
  async 'the user is signed in through another app'(world) {
    const { client } = world.use(AuthorizationTrial).request.grant;
    const other = world.actors.anotherApp({ grants: ['authorization_code'] }, client);
    await complete(world, earlierLink(world, other));
    vary(world, { description: `of a user who signed in through "${other.id}"` });
  },
  async 'the user has left an earlier link at the login page'(world) {
    const { walk } = await earlierLink(world).follow({ stopAt: 'login' });
    vary(world, { description: 'that came after an unfinished one' });
    if (walk.visits.at(-1)?.kind === 'login') return;
    await world.use(AuthorizationTrial).firstVisit();
    throw new Skip('The server showed no login page');
  },
  'the user mistypes the password at first'(world) {
    world.use(AuthorizationTrial).request.mistyped = true;
    vary(world, { description: 'whose user mistyped the password at first' });
  },
  async 'the app asks a signed-in user in the background'(world) {
    signInOption(world, 'of a signed-in user, with prompt=none', { prompt: 'none' });
    await complete(world, earlierLink(world));
  },
  async 'the app asks a signed-in user to log in again'(world) {
    signInOption(world, 'of a signed-in user, with prompt=login', { prompt: 'login' });
    await complete(world, earlierLink(world));
  },
  'the app wants the answer posted to it'(world) {
    world.server.requireClaim('form posts', 'response_modes_supported', 'form_post');
    signInOption(world, 'with response_mode=form_post', { response_mode: 'form_post' });
  },
  'the app wants the answer in the fragment'(world) {
    world.server.requireClaim('answers in the fragment', 'response_modes_supported', 'fragment');
    signInOption(world, 'with response_mode=fragment', { response_mode: 'fragment' });
  },
  'the app posts its link': (world) => option(world, 'sent by POST', (request) => (request.method = 'POST')),
  'the app pushes its request first'(world) {
    world.server.endpoint('pushedAuthorization');
    option(world, 'that was pushed', (request) => (request.pushed = true));
  },
  'the app sends no state': (world) =>
    option(world, 'with no state', ({ form }) => form.set('state', undefined)),
  'the app sends no scope': (world) =>
    option(world, 'with no scope', ({ form }) => form.assign({ scope: undefined, nonce: undefined })),
  'the app sends no challenge': (world) =>
    option(world, 'with no PKCE challenge', (request) => request.usePkce(undefined)),
  'the app names no redirect address': (world) =>
    option(world, 'with no redirect_uri', ({ form }) => form.set('redirect_uri', undefined)),
};
