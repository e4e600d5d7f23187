import type { AppRequest } from '../../oauth/app-request';
import { Skip } from '../../results/errors';
import type { History } from '../history';

/** How many requests race. */
export const RIVALS = 4;

/** Spoils a valid request, or throws Skip where it cannot. */
export type Spoiler = (request: AppRequest, history: History) => unknown;

/** Another app sends it, with its own good credentials and a right to the same kind of grant. */
export function byIntruder(kind: 'confidential' | 'public'): Spoiler {
  return (request, { world, client }) => {
    const grant = request.form.get('grant_type');
    request.client = world.actors.anotherApp({ kind, grants: grant ? [grant] : [] }, client);
  };
}

/** Those who pass for a confidential app, and lack its credentials. */
export const IMPOSTORS: Record<string, Spoiler> = {
  "another app that names the app's id"(request, history) {
    byIntruder('confidential')(request, history);
    if (history.client.authMethod === 'none' || request.client?.authMethod !== 'client_secret_basic')
      throw new Skip('That takes two confidential apps, the second of which uses HTTP Basic');
    request.form.set('client_id', history.client.id);
  },
  "someone with only the app's id"(request, { client }) {
    if (client.authMethod === 'none') throw new Skip('A public app has nothing but its id');
    request.client = { id: client.id, authMethod: 'none', grants: [] };
  },
};
