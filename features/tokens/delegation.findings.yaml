exchange-takes-forged-id-token:
  title: A forged ID token can be exchanged for an access token
  severity: critical
  harm: An app that may exchange tokens writes one for any user, and gets their access.
  fix: Verify the signature, the issuer and the expiry of an ID token before it is exchanged.
  cwe: 347
  promise: forgery
  scenarios: [EXC-120]
  symptomOf: [EXC-030a]

exchange-subject-not-checked:
  scenarios: [EXC-122]

exchange-label-skips-revocation:
  title: A revoked token can be exchanged under the name of another type
  severity: high
  harm: Access that was ended comes back to an app that changes one parameter.
  fix: Refuse a subject_token or an actor_token that is not of its stated type, and look up the revocation of each.
  cwe: 843
  promise: sign-out
  scenarios: [EXC-125]
  symptomOf: [EXC-030a, EXC-030b, exchange-takes-forged-id-token]

exchange-request-not-checked:
  scenarios: [EXC-124]

exchange-drops-binding:
  scenarios: [EXC-126]

exchange-changes-user:
  title: The token from an exchange stands for someone else
  severity: high
  harm: The next service acts on the wrong account.
  fix: Give the new token the subject of the subject token, and name an acting party in "act".
  cwe: 863
  promise: users
  scenarios: [EXC-130]
  explainedBy:
    EXC-130: [overlap-mixes-users]

actor-claim-malformed:
  title: An exchanged token names its acting party in a form that APIs cannot read
  severity: low
  harm: An API cannot tell who acts for the user, and may take the call for the user's own.
  fix: Make act a JSON object with claims about the acting party, such as sub.
  scenarios: [EXC-135]
