import { causeOf } from '../../support/results/problems';
import type { ScenarioResult } from '../../support/results/results';
import {
  endpointMeantBy,
  placesOf,
  redirectIn,
  routeOf,
  soleAnswerOf,
  wasAccepted,
  wasRefused,
} from './answers';
import type { Answer } from './answers';
import type { Cause, Causes } from './causes';
import { crashesIn } from './crashes';
import { ownCause, slugOf } from './own-cause';
import { swappedErrorsIn, unsentErrorsIn } from './refusals';
import { Symptoms, type Breach, type Diagnosis, type Held } from './symptoms';
import { withRefusalsJoined } from './valid-requests';

const IMPROPER = ', which is not a proper refusal';

function improperRefusal(scenario: ScenarioResult, answer: Answer): Cause {
  const endpoint = endpointMeantBy(scenario, answer);
  return {
    id: slugOf(`unclear refusal ${endpoint ?? routeOf(answer)} ${answer.status}`),
    title: `${endpoint ? `The ${endpoint} endpoint` : routeOf(answer)} turns a bad request away with status ${answer.status}, and no clear refusal`,
    severity: 'low',
    harm: 'No access was seen to be given, but apps cannot tell that they were refused, or why.',
    fix: 'Answer with status 400, 401 or 403 and the standard error, never with a missing page or a login page.',
  };
}

/** A rule can be broken in a way that is graver, or milder, than its own cause supposes. */
function shownBy(scenario: ScenarioResult, usual: Cause, causes: Causes): Cause {
  const { expected = '', actual = '' } = scenario;
  const [answer, redirect] = [soleAnswerOf(scenario), redirectIn(actual)];
  if (wasAccepted(scenario)) return causes.ifAccepted(scenario) ?? usual;
  if (answer && actual.endsWith(IMPROPER)) return improperRefusal(scenario, answer);
  const isNameless = answer?.method === 'POST' && /^with (no body|.*HTML page)/.test(answer.gist);
  if (isNameless && usual.severity === 'low' && expected.includes('to get the error'))
    return causes.named('error-not-named') ?? usual;
  if (!wasRefused(scenario)) return usual;
  if (usual.promise === 'redirects' && redirect) return causes.named('error-redirected-anywhere') ?? usual;
  return causes.ifRefused(scenario) ?? usual;
}

/** An unclear refusal that is the very answer of which another rule complains comes of that rule's cause. */
function withUnclearJoined(breaches: Breach[]): Breach[] {
  const sorted = breaches.toSorted((a, b) => (a.scenario.id < b.scenario.id ? -1 : 1));
  return breaches.map((breach) => {
    if (!breach.shown.id.startsWith('unclear-')) return breach;
    const answer = causeOf(breach.scenario.actual ?? '');
    const alike = sorted.find(({ scenario }) => causeOf(`${scenario.actual}${IMPROPER}`) === answer);
    return alike ? { ...breach, shown: alike.shown } : breach;
  });
}

/** A rule about every answer that broke only in the scenarios of one finding would be mended with it. */
function withAnswersJoined(diagnoses: Diagnosis[]): Diagnosis[] {
  const byId = new Map(diagnoses.map(({ scenario, cause }) => [scenario.id, cause]));
  return diagnoses.map((diagnosis) => {
    const [first, ...others] = placesOf(diagnosis.scenario).map((id) => byId.get(id));
    const isShared = first && others.every((other) => other?.id === first.id);
    const isAlone = isShared && diagnoses.filter(({ cause }) => cause === diagnosis.cause).length === 1;
    return isAlone ? { ...diagnosis, cause: first } : diagnosis;
  });
}

/** Gives each `failed` or `warned` scenario exactly one cause. */
export function diagnose(broken: ScenarioResult[], held: Held, causes: Causes): Diagnosis[] {
  const known = broken.filter((scenario) => causes.of(scenario));
  const shared = new Map([
    ...swappedErrorsIn(known, causes),
    ...unsentErrorsIn(known, causes),
    ...crashesIn(known, causes),
  ]);
  const breaches = withUnclearJoined(
    broken.map((scenario) => {
      const usual = causes.of(scenario);
      const shown = shared.get(scenario) ?? (usual ? shownBy(scenario, usual, causes) : ownCause(scenario));
      return { scenario, shown };
    }),
  );
  const symptoms = new Symptoms(breaches, held, causes);
  const diagnoses = breaches.map((breach) => ({ ...breach, cause: symptoms.causeOf(breach) }));
  return withAnswersJoined(withRefusalsJoined(diagnoses, causes));
}
