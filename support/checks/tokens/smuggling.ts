import { TokenRequest } from '../../oauth/app-request';
import { AuthorizationTrial, followWith } from '../../oauth/authorization-trial';
import { planToken } from '../../oauth/binding';
import { Grants } from '../../oauth/grants';
import { Trial } from '../../oauth/trial';
import { nothingShows } from '../../oauth/witnesses';
import { Skip, Violation } from '../../results/errors';
import { authenticatingBy } from '../../run/scenario/actors';
import type { World } from '../../world';
import { holderOf } from '../authorization/neighbours/holders';
import { FOREIGN_ADDRESS } from '../authorization/redirects';
import { grantedScopes } from './scopes/scope-evidence';
import { furtherScope, ScopeTrial } from './scopes/scope-trial';

const BY_BASIC = { ...authenticatingBy('client_secret_basic'), grants: ['client_credentials'] };

/** Plans the request of an app that leaves another one, which uses HTTP Basic, to play the intruder. */
export function planBesideBasicApp(world: World): Promise<void> {
  const grant = 'client_credentials';
  const client = world.actors.anotherApp(
    { kind: 'confidential', grants: [grant] },
    world.actors.app(BY_BASIC),
  );
  return planToken(world, () => ({ client, grant }));
}

export async function askInAnothersName(world: World): Promise<void> {
  const trial = world.use(Trial);
  const { client } = trial.request(TokenRequest).grant;
  const other = world.actors.anotherApp(BY_BASIC, client);
  await trial.send(TokenRequest, {
    description: `with the credentials of "${other.id}" and the "client_id" of "${client.id}"`,
    apply: (request) =>
      Object.assign(request, { client: other }).edit(({ form }) => form.set('client_id', client.id)),
  });
}

/** A server may ignore the id in the body, and serve the app that authenticated. */
export async function expectNoTokenForNamedApp(world: World): Promise<void> {
  const { attempt } = world.use(Trial);
  const request = world.use(Trial).request(TokenRequest);
  const tokens = request.tokensIn(attempt.response);
  if (!tokens) return attempt.expectRefusal();
  const { clientId } = await holderOf(world, { ...tokens, client: request.client ?? tokens.client });
  const named = clientId ?? (await holderOf(world, tokens)).clientId;
  if (named === undefined) throw nothingShows(world, 'whom a token stands for');
  if (named === tokens.client.id)
    throw new Violation(`${attempt.subject} to bring no token of "${named}"`, 'the token has that client_id');
}

type Smuggling = (world: World, request: TokenRequest) => Promise<void>;

const BESIDE_CODE = ' with the "code" of a wider grant';

/** Returns the scopes of that code. */
async function addWiderCode(world: World, request: TokenRequest): Promise<string[]> {
  const { client, scope } = request.grant;
  const further = (world.use(ScopeTrial).further = furtherScope(world, request.grant));
  // Another user's, so that the user's own consent stays as it is.
  const wish = { client, scope: [...scope, further], user: world.actors.anotherUser() };
  request.form.set('code', (await world.use(Grants).authorize(wish)).parameter('code'));
  return wish.scope;
}

export const SMUGGLINGS: Record<string, Smuggling> = {
  'a second scope parameter'(world, request) {
    const trial = world.use(ScopeTrial);
    const further = (trial.further = furtherScope(world, request.grant));
    const { scope } = request.grant;
    // The control is built anew, and has no such edit.
    request.edit(({ form }) =>
      form.set('scope', scope.join(' ')).append('scope', [...scope, further].join(' ')),
    );
    return trial.send([...scope, further], ' in a second "scope"');
  },
  'an empty scope'(world, request) {
    world.use(ScopeTrial).further = furtherScope(world, request.grant);
    request.edit(({ form }) => form.set('scope', ''));
    return world.use(ScopeTrial).send([], ', in an empty "scope",');
  },
  'a further scope ahead of its own'(world, { grant }) {
    const further = (world.use(ScopeTrial).further = furtherScope(world, grant));
    return world.use(ScopeTrial).send([further, ...grant.scope]);
  },
  'a longer name that starts like its scope'(world, { grant: { scope } }) {
    const name = scope.findLast((each) => each !== 'openid');
    if (!name) throw new Skip('The grant has no scope', 'list two scopes in scopes');
    const further = (world.use(ScopeTrial).further = `${name}_grantcheck`);
    return world.use(ScopeTrial).send([...scope, further]);
  },
  async 'the code of a wider grant beside its token'(world, request) {
    return world.use(ScopeTrial).send(await addWiderCode(world, request), BESIDE_CODE);
  },
  async 'the code of a wider grant, and no scope'(world, request) {
    await addWiderCode(world, request);
    return world.use(ScopeTrial).send([], BESIDE_CODE);
  },
};

export function addScopeToLink(world: World): Promise<void> {
  const { grant } = world.use(AuthorizationTrial).request;
  const further = (world.use(ScopeTrial).further = furtherScope(world, grant));
  return followWith(world, `with the scope "${further}" in the link alone`, (request) => {
    request.editLink = (link) => link.set('scope', [...grant.scope, further].join(' '));
  });
}

export async function expectNoScopeFromLink(world: World): Promise<void> {
  const [trial, grants] = [world.use(AuthorizationTrial), world.use(Grants)];
  if (!trial.authorization.granted) return trial.expectRefusal();
  const { further = '' } = world.use(ScopeTrial);
  const brings = async (authorization = trial.authorization): Promise<boolean> => {
    const tokens = await grants.redeem(grants.codeExchange(authorization));
    return (await grantedScopes(world, tokens, tokens.scope)).includes(further);
  };
  if (!(await brings())) return;
  if (await brings(await trial.control())) throw new Skip(`The server grants "${further}" unasked`);
  throw new Violation(`${trial.subject} not to bring that scope`, 'its token has it');
}

export function addAddressToLink(world: World): Promise<void> {
  return followWith(world, "with a stranger's redirect_uri in the link alone", (request) => {
    request.editLink = (link) => link.set('redirect_uri', FOREIGN_ADDRESS);
  });
}

export async function expectNotSentToLinkAddress(world: World): Promise<void> {
  const trial = world.use(AuthorizationTrial);
  const { authorization } = trial;
  if (authorization.walk.departure?.url.startsWith(FOREIGN_ADDRESS))
    throw new Violation(`${trial.subject} not to send the user to that address`, authorization.describe());
  if (!authorization.granted) await trial.expectRefusal();
}
