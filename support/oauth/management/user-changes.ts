import { Skip } from '../../results/errors';
import type { User } from '../../run/environment/environment';
import type { OperationName } from '../../run/environment/sections/management';
import type { World } from '../../world';
import { randomValue } from '../random';
import { Management } from './management';
import type { Values } from './template';

type Call = [OperationName, Values];

/** Gives the way back, which is also taken when the scenario ends. */
export type UserChange = (world: World, user: User) => Promise<() => Promise<void>>;

/** The way back is bound and noted first: a request that fails may have changed the user all the same. */
async function changeUser(
  world: World,
  user: User,
  leftover: string,
  change: Call,
  undo: Call,
): ReturnType<UserChange> {
  const management = world.use(Management);
  const { username } = user;
  for (const [operation] of [change, undo]) management.binding(operation);
  if (world.environment.safety === 'production')
    throw new Skip('No user is changed where safety is "production"');
  if (user !== world.ownUser && world.environment.users.length > 1)
    throw new Skip('Other scenarios act as that user', 'tag the scenario @ownUser');
  let isRestored = false;
  const restore = async (): Promise<void> => {
    if (!isRestored) await management.call(undo[0], { username, ...undo[1] });
    isRestored = true;
  };
  world.defer(leftover, restore);
  await management.call(change[0], { username, ...change[1] });
  return restore;
}

export const disable: UserChange = (world, user) =>
  changeUser(world, user, `The user "${user.username}" is disabled`, ['disableUser', {}], ['enableUser', {}]);

export const givePassword: UserChange = (world, user) => {
  // One character of each class, for the rules that servers have for passwords.
  const password = `Gc7!${randomValue(15)}`;
  world.secrets.add(password, 'password');
  return changeUser(
    world,
    user,
    `The user "${user.username}" has a made-up password`,
    ['changePassword', { password }],
    ['changePassword', { password: user.password }],
  );
};
