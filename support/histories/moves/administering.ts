import { policyOf } from '../../checks/tokens/policies';
import { Grants } from '../../oauth/grants';
import { Management } from '../../oauth/management/management';
import { NewApps } from '../../oauth/management/new-apps';
import type { Values } from '../../oauth/management/template';
import { disable, givePassword, type UserChange } from '../../oauth/management/user-changes';
import { Skip } from '../../results/errors';
import type { OperationName } from '../../run/environment/sections/management';
import type { History } from '../history';
import { obtainAnew } from '../issuing';
import type { Family, Kind } from '../model';
import { TOKEN_KINDS, type Move } from '../move';
import { RULES, type Rule } from '../rules';
import { checksOf, flawIf, leftOpen, type Turn } from '../turn';

/** Whom it concerns. Only an app that the history registered is swept, so that nobody else loses a token. */
function about(history: History, operation: OperationName): Values {
  const { world, client, line } = history;
  world.use(Management).binding(operation);
  if (!world.use(NewApps).all.includes(client))
    throw new Skip('An administrator revokes only for a newly registered app');
  return { clientId: client.id, username: line.grant.user?.username };
}

function end({ model }: History, families: Family[], kinds: readonly Kind[], rule: Rule, why: string): Turn {
  model.ban(families, [...kinds], rule, why);
  for (const family of families) model.upset(family, why);
  return { checks: [] };
}

const endAll = (history: History, operation: OperationName): Turn =>
  end(history, history.model.families, TOKEN_KINDS, RULES.administration, `after ${operation}`);

async function listedIds(history: History, values: Values): Promise<string[]> {
  const ids = await history.world.use(Management).column('listClientTokens', 'id', values);
  if (ids.length === 0) throw new Skip('The app has no token left');
  return ids;
}

/** The first comes again at the end, so that at least one of them is gone already. */
async function revokeEach(history: History): Promise<Turn> {
  const values = about(history, 'revokeToken');
  const management = history.world.use(Management);
  const ids = await listedIds(history, values);
  const answers = [];
  for (const tokenId of [...ids, ...ids.slice(0, 1)])
    answers.push(await management.attempt('revokeToken', { ...values, tokenId }));
  if (answers[0]) management.itemIn('revokeToken', answers[0]);
  const failed = answers.find(({ ok, status }) => !ok && status !== 404 && status !== 410);
  const flaw = flawIf(
    Boolean(failed),
    'each revocation to succeed or find nothing',
    failed?.describe() ?? '',
  );
  if (failed)
    end(history, history.model.families, [], RULES.administration, 'after a revocation that failed');
  else endAll(history, 'revokeToken');
  return { checks: [{ claim: 'answers', rule: RULES.administrationAnswer, flaw }] };
}

async function revokeAtOnce(history: History): Promise<Turn> {
  const values = about(history, 'revokeTokens');
  await history.world
    .use(Management)
    .call('revokeTokens', { ...values, tokenIds: await listedIds(history, values) });
  return endAll(history, 'revokeTokens');
}

async function sweepApp(history: History): Promise<Turn> {
  await history.world.use(Management).call('revokeClientTokens', about(history, 'revokeClientTokens'));
  return endAll(history, 'revokeClientTokens');
}

async function endAuthorization(history: History): Promise<Turn> {
  const { world, model, line, standing } = history;
  const values = about(history, 'revokeAuthorization');
  // Some APIs answer 404 where a revocation or a replay has ended it already.
  const isStanding = [...line.family.credentials].every(
    ({ doubt, kind }) => !doubt || kind === 'access token',
  );
  if (!standing.consent || !isStanding) throw new Skip('The user may have no authorization to end');
  await world.use(Management).call('revokeAuthorization', values);
  const kinds = [...TOKEN_KINDS, 'code', 'consent'] as const;
  return end(
    history,
    model.familiesOf(line.family),
    kinds,
    RULES.administration,
    'after revokeAuthorization',
  );
}

async function changeUser(history: History, change: UserChange): Promise<void> {
  if (history.restoreUser) throw new Skip('The user was changed already');
  const restore = await change(history.world, history.user);
  history.model.upsetUser(history.line.family, 'after the user was changed');
  history.restoreUser = async () => {
    await restore();
    history.restoreUser = undefined;
  };
}

async function disableUser(history: History): Promise<Turn> {
  const { world, model, line } = history;
  policyOf(world, 'disablingUserEndsAccess');
  await changeUser(history, disable);
  const kinds = [...TOKEN_KINDS, 'code', 'password'] as const;
  return end(
    history,
    model.familiesOf(line.family),
    kinds,
    RULES.userDisabled,
    'after the user was disabled',
  );
}

async function changePassword(history: History): Promise<Turn> {
  const { world, model, line } = history;
  policyOf(world, 'passwordChangeEndsRefreshTokens');
  await changeUser(history, givePassword);
  const why = "after the user's password was changed";
  return end(history, model.familiesOf(line.family), ['refresh token'], RULES.passwordChanged, why);
}

/** Never an old password, since a wrong one may lock the account. */
async function sendPassword(history: History): Promise<Turn> {
  const { world, line, standing } = history;
  if (!standing.password?.bans.length) throw new Skip('The app has no password of a disabled user');
  const request = await world.use(Grants).tokenRequest({ ...line.grant, grant: 'password' });
  const [expectation, response] = await history.trying(standing.password, undefined, () => request.send());
  const subject = `the user's password, from "${history.client.id}",`;
  const control = (): Promise<unknown> => obtainAnew(history, line, { grant: 'password' });
  const checks = checksOf({
    subject,
    expectation,
    isGranted: request.succeeded(response),
    response,
    control,
  });
  return { about: 'password', checks, open: leftOpen(subject, expectation) };
}

export const administration: Move[] = [
  {
    sentence: "the administrator revokes the app's tokens one by one",
    weight: 50,
    part: 'ending',
    safety: 'shared',
    play: revokeEach,
  },
  {
    sentence: "the administrator revokes the app's tokens in one list",
    weight: 50,
    part: 'ending',
    safety: 'shared',
    play: revokeAtOnce,
  },
  {
    sentence: 'the administrator revokes whatever the app holds',
    weight: 50,
    part: 'ending',
    safety: 'shared',
    play: sweepApp,
  },
  {
    sentence: "the administrator withdraws the user's consent",
    weight: 90,
    part: 'ending',
    safety: 'shared',
    play: endAuthorization,
  },
  {
    sentence: 'the administrator disables the user',
    weight: 4,
    part: 'ending',
    safety: 'disposable',
    play: disableUser,
  },
  {
    sentence: "the administrator changes the user's password",
    weight: 2,
    safety: 'disposable',
    play: changePassword,
  },
  {
    sentence: "the app sends the user's password again",
    weight: 1,
    safety: 'disposable',
    play: sendPassword,
  },
];
