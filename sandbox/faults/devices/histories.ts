import type { Request } from '../../http/request';
import type { Fault, Sandbox } from '../../model';
import type { Entry } from '../../store';
import { changeStored } from '../../tampering/generations';
import { regrant } from '../../tampering/granted-scopes';
import { actAs, basicOf } from '../../tampering/token-endpoint';

function typed({ form, query }: Request, { store }: Sandbox): Entry | undefined {
  const code = (form.get('user_code') ?? query.get('user_code'))?.replace(/\W/g, '');
  return store.list({ kind: 'DeviceCode' }).find(({ payload }) => payload.userCode === code);
}

export const faults: Fault[] = [
  {
    name: 'link-approval-not-stored',
    summary: "An approval that began at a device's link is not stored.",
    caughtBy: ['DEV-240'],
    symptom: /a valid request to succeed, but .*authorization_pending/,
    create() {
      const linked = new Set<unknown>();
      return {
        request: {
          deviceVerification: (request, sandbox) =>
            request.method === 'GET' && linked.add(typed(request, sandbox)?.id ?? false),
          token: ({ form }, sandbox) =>
            linked.has(form.get('device_code')) &&
            changeStored(sandbox, 'DeviceCode', form.get('device_code'), { accountId: undefined }),
        },
      };
    },
  },
  {
    name: 'slowed-device-dropped',
    summary: 'A device code is thrown away at the first poll after one that was too early.',
    caughtBy: ['DEV-242'],
    needs: ['hasty-devices-slowed'],
    symptom: /a valid request to succeed, but .*invalid_grant/,
    create() {
      const polls = new Map<string, number>();
      return {
        request: {
          token({ form }, { store }) {
            const code = form.get('device_code') ?? '';
            polls.set(code, (polls.get(code) ?? 0) + 1);
            if (polls.get(code) === 3) store.destroy('DeviceCode', code);
          },
        },
      };
    },
  },
  {
    name: 'earlier-approval-outweighs-denial',
    summary: 'A denied device is served on the consent that was given to an earlier device of its app.',
    caughtBy: ['DEV-250'],
    symptom: /that a user has denied to be refused, but it succeeded/,
    request: {
      token({ form }, sandbox) {
        const code = sandbox.store.find('DeviceCode', form.get('device_code') ?? '');
        const earlier = sandbox.store
          .list({ kind: 'DeviceCode', clientId: code?.clientId })
          .findLast(({ payload }) => payload.accountId);
        if (code?.error && earlier)
          sandbox.store.save('DeviceCode', String(code.jti), {
            ...earlier.payload,
            jti: code.jti,
            consumed: undefined,
          });
      },
    },
  },
  {
    name: 'second-approval-renews-device-code',
    summary: 'A used device code is marked as approved again when its user code is typed.',
    caughtBy: ['DEV-255'],
    symptom: /was then approved again, to be refused, but it succeeded/,
    response: {
      deviceVerification: (_response, request, sandbox) =>
        changeStored(sandbox, 'DeviceCode', typed(request, sandbox)?.id, { consumed: undefined }),
    },
  },
  {
    name: 'device-gets-latest-scopes',
    summary: "A device's token has the scopes of its app's latest request for codes.",
    caughtBy: ['DEV-260'],
    symptom: /after a second device had asked for more, to be refused, or granted without/,
    json: {
      token(body, { form }, sandbox) {
        const clientId = sandbox.store.find('DeviceCode', form.get('device_code') ?? '')?.clientId;
        const scope =
          clientId && sandbox.store.list({ kind: 'DeviceCode', clientId }).at(-1)?.payload.params?.scope;
        if (typeof scope === 'string') regrant(body, scope, sandbox);
      },
    },
  },
  {
    name: 'device-owner-read-from-body',
    summary: "A poll is authenticated by its header, and the device code's owner is compared with the body.",
    caughtBy: ['DEV-265'],
    symptom: /and the "client_id" of "[\w-]+" to be refused, but it succeeded/,
    request: {
      token: (request, sandbox) =>
        request.form.has('device_code') &&
        basicOf(request) &&
        actAs(request, request.form.get('client_id') ?? undefined, sandbox),
    },
  },
];
