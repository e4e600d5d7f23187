import type { Fault } from '../../model';
import { presented, refusing } from '../../tampering/token-endpoint';

export const faults: Fault[] = [
  {
    ...refusing(
      'device-grant-refreshes-once',
      "The refresh token that a device's refresh brings is refused.",
      (request, sandbox) => presented(request, sandbox, 'RefreshToken')?.gty === 'device_code refresh_token',
      400,
      'invalid_grant',
    ),
    caughtBy: ['ANS-190'],
    symptom: /refused the refresh token of "[\w-]+" from a refresh of the device_code grant/,
  },
];
