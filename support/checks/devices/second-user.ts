import { TokenRequest } from '../../oauth/app-request';
import { Browsers } from '../../oauth/browsers';
import { Grants } from '../../oauth/grants';
import type { Walk } from '../../oauth/login/walk';
import { textIn } from '../../oauth/tokens';
import { Trial } from '../../oauth/trial';
import { nothingShows } from '../../oauth/witnesses';
import { Violation } from '../../results/errors';
import type { User } from '../../run/environment/environment';
import type { World } from '../../world';
import { holderOf } from '../authorization/neighbours/holders';
import { Device } from './device-grant';

/** The user types the code of the latest device, and approves if asked. The pages are free to refuse. */
export async function typeCode(world: World, user: User, other?: string): Promise<Walk> {
  const { codes } = world.use(Device);
  const url = textIn(codes, 'verification_uri') ?? textIn(codes, 'verification_url') ?? '';
  const plan = { user, userCode: other ?? textIn(codes, 'user_code'), isCallback: () => false };
  return world.use(Browsers).of(user).walk({ method: 'GET', url }, plan);
}

/** A server may also give up a code that is typed twice. */
export async function expectFirstUser(world: World): Promise<void> {
  const { attempt } = world.use(Trial);
  const tokens = world.use(Trial).request(TokenRequest).tokensIn(attempt.response);
  if (!tokens) return attempt.expectRefusal();
  const got = await holderOf(world, tokens);
  const undisturbed = await world
    .use(Grants)
    .redeem(await world.use(Device).reach(tokens.client, 'approved'));
  const { names } = await holderOf(world, undisturbed);
  const places = Object.keys(got.names).filter((place) => place in names);
  if (places.length === 0) throw nothingShows(world, 'whom a token stands for');
  const place = places.find((each) => got.names[each] !== names[each]);
  if (place)
    throw new Violation(
      'the token of a device to stand for the user who approved it first',
      `${place} is ${world.secrets.excerpt(JSON.stringify(got.names[place]))}, which is not that user's`,
    );
}
