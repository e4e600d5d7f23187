// What the general steps need of OAuth. It is a tenth of their start-up, so `oauth()` loads it at its first use.
export { TokenRequest } from '../../oauth/app-request';
export { Grants, USER_GRANTS } from '../../oauth/grants';
export { Held } from '../../oauth/held';
export { Trial } from '../../oauth/trial';
