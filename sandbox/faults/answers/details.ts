import type { Fault } from '../../model';

export const faults: Fault[] = [
  {
    name: 'details-kept-with-app',
    summary: "Userinfo has the right sub, and the other details of the app's first user.",
    caughtBy: ['ANS-175'],
    symptom: /put the preferred_username of "shopper01" in userinfo for "shopper02"/,
    create() {
      const first = new Map<unknown, object>();
      return {
        response: {
          userinfo({ json: body, oidc }) {
            const { clientId, scope } = oidc?.entities.AccessToken ?? {};
            const key = `${clientId} ${scope}`;
            if (!body?.sub) return;
            if (!first.has(key)) first.set(key, { ...body });
            Object.assign(body, first.get(key), { sub: body.sub });
          },
        },
      };
    },
  },
];
