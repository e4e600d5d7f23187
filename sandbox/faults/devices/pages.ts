import type { Request } from '../../http/request';
import type { Defect, Fault, Sandbox } from '../../model';
import { sessionOf } from '../../tampering/ways-in';

const NOT_REFUSED = /for a device .* to be refused, but it succeeded/;

/** The device is approved as soon as a request with its code arrives, for the user whom `approver` gives. */
function approving(
  name: string,
  summary: string,
  approver: (request: Request, sandbox: Sandbox) => string | false | undefined,
): Defect {
  return {
    name,
    summary,
    response: {
      async deviceVerification(_response, request, sandbox) {
        const { store, engine } = sandbox;
        const typed = (request.form.get('user_code') ?? request.query.get('user_code'))?.replace(/\W/g, '');
        const device = store.list({ kind: 'DeviceCode' }).find(({ payload }) => payload.userCode === typed);
        const accountId = !request.form.has('abort') && approver(request, sandbox);
        if (!device || !accountId) return;
        const grant = new engine.Grant({ accountId, clientId: device.payload.clientId });
        const scope = String(device.payload.params?.scope);
        grant.addOIDCScope(scope);
        store.save('DeviceCode', device.id, {
          ...device.payload,
          accountId,
          scope,
          grantId: await grant.save(),
        });
      },
    },
  };
}

const signedInUser = (request: Request, sandbox: Sandbox): string | undefined =>
  sessionOf(request, sandbox)?.accountId;

export const faults: Fault[] = [
  {
    ...approving(
      'device-approved-before-login',
      "A visitor's confirmation approves a device, for a default user until they log in.",
      (request, sandbox) =>
        request.form.has('confirm') && !signedInUser(request, sandbox) && sandbox.users[0]?.subject,
    ),
    caughtBy: ['DEV-130a'],
    symptom: NOT_REFUSED,
  },
  {
    ...approving(
      'device-approved-before-question',
      "A signed-in user's device is approved as the page that asks is drawn.",
      (request, sandbox) => request.method === 'POST' && signedInUser(request, sandbox),
    ),
    caughtBy: ['DEV-130b'],
    symptom: NOT_REFUSED,
  },
  {
    ...approving(
      'device-link-approves-at-once',
      "Opening a device's link approves it, for a user who is signed in.",
      (request, sandbox) => request.method === 'GET' && signedInUser(request, sandbox),
    ),
    caughtBy: ['DEV-135'],
    symptom: NOT_REFUSED,
  },
  {
    ...approving(
      'device-approval-needs-no-token',
      "A signed-in user's approval is stored before the form's token is looked at.",
      (request, sandbox) => request.form.has('confirm') && signedInUser(request, sandbox),
    ),
    caughtBy: ['DEV-137'],
    symptom: /whose approval another site submitted to be refused, but it succeeded/,
  },
];
