import { Grants } from '../../oauth/grants';
import { Held } from '../../oauth/held';
import { isProperRefusal } from '../../oauth/refusal';
import { Skip } from '../../results/errors';
import type { World } from '../../world';
import { waitOutGrace } from './rotation';

/** The held tokens are changed in place, since they are the ones that were seen to work. */
export async function refreshKeepingAccessToken(world: World): Promise<void> {
  const { tokens } = world.use(Held);
  const request = world.use(Grants).refresh(tokens);
  const response = await request.send();
  const renewed = request.tokensIn(response);
  // A server may keep one refresh token for a user and an app, and whether a refresh works is another rule.
  if (!renewed) throw new Skip(`The refresh token no longer brings tokens: ${response.describe()}`);
  tokens.refreshToken = renewed.refreshToken ?? tokens.refreshToken;
}

export async function grantAgain(world: World): Promise<void> {
  const { client, user, scope, indicator } = world.use(Held).tokens;
  await world.use(Grants).obtain({ client, user, scope, indicator, grant: 'authorization_code' });
}

export async function useRefreshTokenTwice(world: World): Promise<void> {
  const [grants, held] = [world.use(Grants), world.use(Held)];
  await grants.redeem(grants.refresh(held.tokens));
  await waitOutGrace(world);
  if (!isProperRefusal(await grants.refresh(held.tokens).send()))
    throw new Skip('The server does not refuse a used refresh token', 'turn on refresh token rotation');
  held.after = `after "${held.tokens.client.id}" used a refresh token twice`;
}
