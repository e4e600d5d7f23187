import type { Fault } from '../../model';
import { granting } from '../../tampering/granted-scopes';
import { presuming } from './remembered-consent';

const needs = ['consent-has-scope-boxes'];

export const faults: Fault[] = [
  {
    name: 'scope-boxes-ignored',
    summary: 'A consent is for all that was asked for, whichever boxes are ticked.',
    caughtBy: ['AUT-640'],
    symptom: /from the code to lack "\w+", which the user unticked/,
    needs,
    request: { interaction: ({ form }) => form.delete('scope') },
  },
  {
    ...granting(
      'refresh-regains-unticked-scope',
      'A refresh gets the scopes that it names.',
      'refresh_token',
    ),
    caughtBy: ['AUT-645'],
    symptom: /from a refresh to lack "\w+", which the user unticked/,
    needs,
  },
  {
    name: 'unticked-scope-remembered',
    summary: 'What is remembered of a consent is the scopes that were asked for, whichever stayed ticked.',
    caughtBy: ['AUT-647'],
    symptom: /from a later link that showed no consent page to lack "\w+", which the user unticked/,
    needs,
    create() {
      const asked = new Set<string>();
      return presuming(({ session, client, params }) => {
        const key = `${session?.uid} ${client?.clientId} ${String(params?.scope)}`;
        const isKnown = asked.has(key) && session?.grantIdFor(client?.clientId ?? '');
        asked.add(key);
        return isKnown;
      });
    },
  },
];
