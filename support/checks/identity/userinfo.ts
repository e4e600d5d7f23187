// The userinfo endpoint often checks tokens with code of its own, so an API's refusal says nothing about it.
import { AppRequest } from '../../oauth/app-request';
import { outlive, waitOutLeeway } from '../../oauth/expiry';
import { Lifetimes } from '../../oauth/lifetimes';
import { waitForRevocation } from '../../oauth/revocation-lag';
import { Attempt, Trial } from '../../oauth/trial';
import { Skip, TryAgain, Untestable } from '../../results/errors';
import type { World } from '../../world';
import { SignIn } from './sign-in';

/** Sees the sign-in's token work. Gives a function that asks again, and tells whether it still does. */
async function seeWork(world: World, flaw: string): Promise<() => Promise<boolean>> {
  const request = world.use(SignIn).userinfo();
  const control = await request.send('control');
  if (!request.succeeded(control)) {
    const lifetime = (await world.use(Lifetimes).ofAccessToken(request.tokens)) ?? Infinity;
    // A second for rounding.
    if (Date.now() > request.tokens.receivedAt + (lifetime - 1) * 1000)
      throw new TryAgain(`The token could not be tried within the ${lifetime} s that it lasts.`);
    throw new Untestable(`The app was told nothing about the user: ${control.describe()}.`);
  }
  // A posted question may be checked by other code.
  const posted = Object.assign(world.use(SignIn).userinfo(), { method: 'POST' });
  const ask = async (each: typeof request, words: string): Promise<Attempt> =>
    new Attempt(each, await each.send(), () => request, words, control);
  return async () => {
    const plain = await ask(request, flaw);
    const second = plain.succeeded ? undefined : await ask(posted, `by POST ${flaw}`);
    return world.use(Trial).record(second?.succeeded ? second : plain).succeeded;
  };
}

export async function askAcrossExpiry(world: World): Promise<void> {
  const { tokens } = world.use(SignIn).first;
  const isAccepted = await seeWork(world, "for the user's details with an expired token");
  await outlive(world, tokens);
  if (await isAccepted()) await waitOutLeeway(world, tokens, isAccepted);
}

export async function askAcrossRevocation(world: World): Promise<void> {
  const { client, accessToken } = world.use(SignIn).first.tokens;
  const isAccepted = await seeWork(world, "for the user's details with a revoked token");
  const parameters = { token: accessToken, token_type_hint: 'access_token' };
  const answer = await new AppRequest(world, 'revocation', client, parameters).send();
  if (!answer.ok) throw new Skip(`The server does not revoke the access token: ${answer.describe()}`);
  if (!(await isAccepted()) || world.environment.revocationDelaySeconds === 0) return;
  await waitForRevocation(world);
  await isAccepted();
}
