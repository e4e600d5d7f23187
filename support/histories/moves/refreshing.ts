import { Holder } from '../../checks/tokens/refresh';
import type { TokenRequest } from '../../oauth/app-request';
import { mayComeTo } from '../../oauth/foresight';
import { Grants } from '../../oauth/grants';
import { race } from '../../oauth/race';
import { errorCodeOf, isProperRefusal } from '../../oauth/refusal';
import type { Tokens } from '../../oauth/tokens';
import { Skip, Violation } from '../../results/errors';
import type { HeldTokens, History, Line } from '../history';
import { obtainAnew, take } from '../issuing';
import type { Expectation } from '../model';
import { POSITIONS, type Move, type Position } from '../move';
import { NAMINGS, type Naming } from '../namings';
import { RULES } from '../rules';
import { identityCheck, originalScopes, scopeChecks, UNSEEN_SCOPES } from '../scopes';
import { checksOf, CLAIMS, flawIf, leftOpen, stumbleAt, type Check, type Turn } from '../turn';
import { RIVALS } from './spoilers';

const ABOUT_THE_HOLDER = new RegExp(CLAIMS.holder);

export function refreshOf({ world }: History, { line, tokens }: HeldTokens): TokenRequest {
  return world.use(Grants).refresh({ ...tokens, scope: originalScopes(line) });
}

export function usable(history: History, position: Position): ReturnType<History['token']> {
  const { client } = history;
  if (client.grants.includes('refresh_token') || !history.line.grant.user)
    return history.token(position, 'refresh token');
  throw new Skip(`"${client.id}" may not refresh`, `add refresh_token to the grants of "${client.id}"`);
}

export async function refreshAnew(history: History, line: Line): Promise<Tokens> {
  const grants = history.world.use(Grants);
  return grants.redeem(grants.refresh(await obtainAnew(history, line, { refreshable: true })));
}

/** Before a history's first refresh, which may end the old token. Returns the check of the new one. */
async function noteHolder(history: History, { tokens }: HeldTokens) {
  const holder = new Holder(history.world);
  const verdictOf = (work: Promise<void>): Promise<Skip | Violation | void> =>
    work.catch((error: unknown) => {
      if (error instanceof Skip || error instanceof Violation) return error;
      throw error;
    });
  const isWanted = history.held.length === 1 && mayComeTo(history.world.scenario, ABOUT_THE_HOLDER);
  const isKnown = isWanted && !(await verdictOf(holder.note(tokens)));
  return async (next: Tokens): Promise<Check[]> => {
    const flaw = isKnown ? await verdictOf(holder.expectSame(next)) : undefined;
    if (!isKnown || flaw instanceof Skip) return [];
    return [{ claim: 'holder', rule: RULES.refreshHolder, flaw: flaw ?? undefined }];
  };
}

async function refresh(history: History, position: Position, naming?: Naming): Promise<Turn> {
  const { held, credential, value } = usable(history, position);
  const { line } = held;
  const request = refreshOf(history, held);
  const { kind } = request;
  const named = naming?.scopes(history, line);
  if (named) request.form.set('scope', named.join(' '));
  const holderChecks = await noteHolder(history, held);
  const [expected, response] = await history.trying(credential, held.usedAt, () => request.send());
  // An empty parameter counts as left out (RFC 6749 §3.2).
  if (named?.length === 0) request.form.set('scope', undefined);
  const tokens = request.tokensIn(response);
  const subject = history.subject(position, 'refresh token');
  // A server may refuse any change of scope (RFC 6749 §3.3).
  const isRefusable = expected.verdict === 'must work' && naming;
  const why = `for ${naming?.words}`;
  const expectation: Expectation = !isRefusable
    ? expected
    : naming.isOwed && errorCodeOf(response) !== 'invalid_grant'
      ? { verdict: 'must work', rule: RULES.scopeNamed, why }
      : { verdict: 'either', why };
  const control = (): Promise<Tokens> => refreshAnew(history, line);
  const errors = named || expected.rule?.level === 'policy' ? undefined : ['invalid_grant'];
  const outcome = { subject, expectation, isGranted: Boolean(tokens), response, errors, control, kind };
  const checks = checksOf(outcome);
  const next =
    tokens && (await take(history, line, { ...tokens, refreshToken: tokens.refreshToken ?? value }));
  const isReuse = held.usedAt !== undefined;
  const isOverScopes = errorCodeOf(response) === 'invalid_scope';
  if (isRefusable && naming.adds && isOverScopes && !next) history.model.overreached(held, credential);
  // A refusal over scopes may come before the server has noticed a reuse.
  else history.model.refreshed(held, isOverScopes && named ? { verdict: 'either', why } : expected, next);
  if (next) {
    history.held.push(next);
    const asked = named?.length === 0 ? originalScopes(line) : named;
    checks.push(
      ...identityCheck(history, next.tokens, named ?? [], control),
      ...(await scopeChecks(history, line, next.tokens, asked)),
      ...(await holderChecks(next.tokens)),
    );
  } else if (isRefusable && naming.adds === 'a further scope' && isProperRefusal(response)) {
    const flaw = flawIf(
      !isOverScopes,
      'a refresh for more scopes to get the error invalid_scope',
      response.describe(),
    );
    checks.push(
      { claim: 'within', rule: RULES.scopeAllowed, control, precedent: kind },
      { claim: 'error', rule: RULES.rightError, flaw, control, precedent: kind },
    );
  }
  return {
    about: 'refresh token',
    checks,
    unseen: next && UNSEEN_SCOPES,
    open: leftOpen(subject, expectation),
    stumble: isReuse || naming?.adds ? undefined : stumbleAt(outcome),
  };
}

async function raceFor(history: History): Promise<Turn> {
  const { world, model } = history;
  const { held, credential, value } = usable(history, 'latest');
  if (
    !model.terms.mustRotate ||
    model.terms.graceMs > 0 ||
    model.expect(credential, held.usedAt).verdict !== 'must work'
  )
    throw new Skip('That refresh token may be used twice, or not at all');
  const request = refreshOf(history, held);
  const finish = await race(
    world,
    Array.from({ length: RIVALS }, () => () => request.send()),
  );
  model.upset(held.family, 'after a race');
  const works = async (refreshToken: string | undefined): Promise<boolean> => {
    const next = world.use(Grants).refresh({ ...held.tokens, refreshToken });
    return next.succeeded(await next.send());
  };
  const offspring = new Set(
    finish.answers.flatMap((response) => request.tokensIn(response)?.refreshToken ?? []),
  );
  let working = 0;
  for (const token of offspring) working += Number(await works(token));
  if (working > 1 && (await works(value)))
    return { checks: [], open: new Skip('The server accepts a used refresh token with no race') };
  if (working < 2) finish.expectAllAnswered();
  const expected = 'simultaneous uses of one refresh token to leave at most one successor';
  const flaw = flawIf(working > 1, expected, `${working} different ones work`);
  const control = offspring.size === 0 ? () => refreshAnew(history, held.line) : undefined;
  return { about: 'refresh token', checks: [{ claim: 'once', rule: RULES.rotationRace, flaw, control }] };
}

export const PLAIN = 'the app refreshes with the latest refresh token';

export const refreshes: Move[] = [
  ...POSITIONS.map((position): Move => ({
    sentence: `the app refreshes with the ${position} refresh token`,
    weight: position === 'latest' ? 44 : 14,
    part: position === 'latest' ? 'growth' : 'ending',
    safety: position === 'latest' ? 'production' : 'shared',
    play: (history) => refresh(history, position),
  })),
  ...NAMINGS.map((naming): Move => {
    const { words, weight, part = 'probe', position = 'latest' } = naming;
    const plain = PLAIN.replace('latest', position);
    return {
      sentence: `${plain} for ${words}`,
      plainer: [plain],
      weight,
      part,
      safety: position === 'latest' ? 'production' : 'shared',
      play: (history) => refresh(history, position, naming),
    };
  }),
  {
    sentence: `${PLAIN} ${RIVALS} times at once`,
    weight: 10,
    part: 'probe',
    safety: 'shared',
    tag: '@serial',
    play: raceFor,
  },
];
