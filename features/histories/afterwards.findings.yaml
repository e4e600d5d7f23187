ended-token-comes-back:
  title: A later request brings back a token that had ended
  severity: high
  harm: A stolen token works again as soon as the user or the app carries on.
  fix: Mark each token itself as revoked, used or expired, and never clear that mark or issue its value again.
  cwe: 613
  scenarios: [HIS-500, HIS-505, HIS-510, HIS-515, HIS-520]
  symptomOf: [revoked-token-works]
  explainedBy:
    HIS-520: [expired-token-works, refresh-defeats-expiry]
    HIS-500: [refresh-defeats-revocation]
    HIS-505: [refresh-defeats-revocation]
    HIS-510: [refresh-defeats-revocation]
    HIS-515: [refresh-defeats-revocation, refresh-token-reusable]

use-prolongs-token:
  title: An access token does not expire while it is in use
  severity: high
  harm: A thief keeps a stolen token alive for good.
  fix: Fix a token's expiry when it is issued.
  cwe: 613
  scenarios: [HIS-525]
  symptomOf: [expired-token-works]

ended-grant-active:
  title: The tokens of a grant that has ended are still active at introspection
  severity: medium
  harm: APIs that ask the server go on letting a thief in.
  fix: Check at introspection that the token's grant still stands.
  cwe: 613
  scenarios: [HIS-530, HIS-535]
  symptomOf: [revoked-token-active]
  explainedBy:
    HIS-530: [code-replay-revokes-nothing, replay-spares-refreshed-tokens]
    HIS-535: [revocation-spares-access-token, revoked-token-works, revocation-misses-part-of-grant]

later-token-dead:
  title: A token that is issued after an ending does not work
  severity: medium
  harm: Users who come back, and apps that refresh late, are locked out.
  fix: Give each new token a record and a lifetime of its own.
  promise: works
  scenarios: [HIS-540, HIS-545, HIS-550]
  symptomOf: [TOK-010]

revocation-too-wide:
  scenarios: [HIS-560]

bad-grant-misreported:
  scenarios: [HIS-527]

exchange-subject-not-checked:
  scenarios: [EXC-070]
  explainedBy:
    EXC-070: [revocation-spares-access-token]
